package org.kutta.viscous.airfoil;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.viscous.core.Tables;

/** The loads through a motion: their means and extremes, the hysteresis loops, and the pressure at several instants. */
final class MotionReport {
    private static final Quantity MOST_LIFT = Quantity.wind("CLMax", "Greatest lift coefficient in the motion");
    private static final Quantity LEAST_MOMENT = Quantity.wind("CmMin", "Least pitching moment coefficient in it");
    private static final Quantity DAMPING =
            Quantity.of("pitchDamping", "", "Work taken from a cycle, over pi times the amplitude squared");
    private static final Quantity CHANGE =
            Quantity.of("cycleChange", "", "Root-mean-square change of CL between the last two cycles");
    static final List<Quantity> VALUES = List.of(MOST_LIFT, LEAST_MOMENT, DAMPING, CHANGE);

    private static final Quantity TIME = Quantity.of("time", "", "Chords travelled");
    private static final Quantity ALPHA = Quantity.of("alpha", "deg", "Angle of attack");
    private static final int INSTANTS = 8;
    private static final double UNREPEATED = 0.05;

    private final Setup setup;
    private final Motion motion;
    private final Unsteady march;
    private final double scale;
    private final double[] times;

    MotionReport(Setup setup, Unsteady march) {
        this.setup = setup;
        this.march = march;
        motion = setup.motion();
        scale = setup.grid().chord() / setup.reference().chord();
        times = march.samples.stream().mapToDouble(Unsteady.Sample::time).toArray();
    }

    /** Adds the loads against time and incidence, as far as the march went. */
    void addHistory(Result.Builder result) {
        Quantity cycle = Quantity.of("cycle", "", "Cycle of the motion");
        Table.Builder table = Table.builder(
                "motion", "Loads in the motion", List.of(cycle, TIME, ALPHA, Quantity.CL, Quantity.CD, Quantity.CM));
        for (Unsteady.Sample sample : march.samples) {
            Loads loads = sample.loads();
            int number = motion.repeats() ? (int) Math.ceil(sample.time() / (2 * motion.rise()) - 1e-9) : 1;
            table.row(
                    "cycle " + Math.max(1, number),
                    sample.time(),
                    degrees(sample.time()),
                    scale * loads.lift(),
                    scale * loads.drag(),
                    scale * scale * loads.moment());
        }
        for (Quantity load : List.of(Quantity.CL, Quantity.CM, Quantity.CD)) {
            table.plot(new Table.Plot(load.name() + " against incidence", "alpha", load.name(), cycle.name(), false));
        }
        result.table(table.plot(new Table.Plot("CL against time", "time", "CL", "", false))
                .build());
    }

    /** Adds what a whole motion gives. Its mean loads replace those of the last instant. */
    void addSummary(Result.Builder result) {
        Report.addLoads(result, setup, load -> mean(n -> load.applyAsDouble(loads(n)), motion.averagedFrom()));
        result.value(
                        MOST_LIFT,
                        scale * last().mapToDouble(n -> loads(n).lift()).max().orElseThrow())
                .value(
                        LEAST_MOMENT,
                        scale
                                * scale
                                * last().mapToDouble(n -> loads(n).moment())
                                        .min()
                                        .orElseThrow())
                .table(pressures());
        if (!motion.repeats()) {
            return;
        }
        double period = 2 * motion.rise();
        double work = period * mean(n -> scale * scale * loads(n).moment() * motion.rate(times[n]), motion.lastCycle());
        result.value(DAMPING, -work / (Math.PI * Math.pow(motion.range() / 2, 2)));
        if (motion.lastCycle() > motion.rise()) {
            double[] lifts = IntStream.range(0, times.length)
                    .mapToDouble(n -> scale * loads(n).lift())
                    .toArray();
            double change = Math.sqrt(mean(
                    n -> Math.pow(lifts[n] - Tables.linear(times, lifts, times[n] - period), 2), motion.lastCycle()));
            result.value(CHANGE, change);
            if (change > UNREPEATED) {
                result.diagnostic(Diagnostic.warning(
                        "CL changed by " + Diagnostic.number(Math.rint(1000 * change) / 1000)
                                + ", in the root mean square, from the cycle before the last.",
                        "Follow more cycles. In deep stall no two may be alike."));
            }
        }
    }

    private Table pressures() {
        Quantity instant = Quantity.of("instant", "", "Time and incidence");
        Table.Builder table = Table.builder(
                "motion-pressure",
                "Surface pressure in the motion",
                List.of(instant, TIME, ALPHA, Quantity.of("x", "m", "Position, aft"), Quantity.CP));
        double span = motion.duration() - motion.lastCycle();
        int stall = Arrays.binarySearch(times, march.stall.time());
        IntStream even = IntStream.rangeClosed(1, INSTANTS)
                .map(k -> 1 + Tables.interval(times, motion.lastCycle() + span * (k / (double) INSTANTS - 1e-9)));
        IntStream.concat(even, IntStream.of(stall)).distinct().sorted().forEach(n -> {
            String label = n == stall
                    ? "least Cm"
                    : String.format(Locale.ROOT, "time %.2f, %.1f deg", times[n], degrees(times[n]));
            double[] pressures = loads(n).pressures();
            for (int k = pressures.length - 1; k >= 0; k--) {
                table.row(
                        label,
                        times[n],
                        degrees(times[n]),
                        setup.grid().middle(setup.grid().wake + k).x(),
                        pressures[k]);
            }
        });
        return table.plot(new Table.Plot("Pressure in the motion", "x", "Cp", instant.name(), true))
                .build();
    }

    private IntStream last() {
        return IntStream.range(0, times.length).filter(n -> times[n] >= motion.lastCycle() * (1 - 1e-9));
    }

    /** Returns the mean by the trapezoidal rule from a time on, or the last value if that is the end. */
    private double mean(IntToDoubleFunction value, double from) {
        int end = times.length - 1;
        double sum = 0;
        double span = 0;
        for (int n = end; n > 0 && times[n - 1] >= from * (1 - 1e-9); n--) {
            sum += 0.5 * (value.applyAsDouble(n) + value.applyAsDouble(n - 1)) * (times[n] - times[n - 1]);
            span += times[n] - times[n - 1];
        }
        return span > 0 ? sum / span : value.applyAsDouble(end);
    }

    private Loads loads(int n) {
        return march.samples.get(n).loads();
    }

    private double degrees(double time) {
        return Math.toDegrees(setup.stream().alpha() + motion.angle(time));
    }
}
