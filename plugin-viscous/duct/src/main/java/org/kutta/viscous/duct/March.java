package org.kutta.viscous.duct;

import static org.kutta.viscous.duct.Station.U;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.kutta.api.Diagnostic;
import org.kutta.api.solver.RunContext;

/** Chooses the steps down the duct, and says why if the flow cannot be followed to the end. */
final class March {
    private static final double TOLERANCE = 1e-3;
    private static final int MOST_STATIONS = 6000;
    /** Reversed flow over more than this fraction of the height is no longer a small bubble. */
    private static final double BUBBLE = 0.1;

    private static final double SONIC = 0.98;
    private static final double NEAR_SONIC = 0.85;

    final List<Station> stations = new ArrayList<>();
    private final Channel channel;
    private final Stepper stepper;
    private final List<Reach> reaches;
    /** Where the equations change, so that the differences must start afresh. */
    private final TreeSet<Double> breaks = new TreeSet<>();

    private final TreeSet<Double> stops = new TreeSet<>();
    private final double stop;
    /** The step below which accuracy no longer asks for a shorter one. */
    private final double shortest;

    March(Channel channel, Station inlet, Station start, double stop, List<Double> surveys) {
        this.channel = channel;
        this.stop = stop;
        stepper = new Stepper(channel, inlet);
        stations.add(start);
        reaches = channel.reaches();
        reaches.forEach(reach -> breaks.addAll(List.of(reach.from(), reach.to())));
        stops.addAll(breaks);
        stops.addAll(surveys);
        stops.add(stop);
        shortest = Math.min(2e-3, 5e-4 * channel.passage.end) / channel.refinement;
    }

    /** Marches, and returns the error that stopped it short, if any. */
    Optional<Diagnostic> run(RunContext run) {
        Station last = stations.get(0);
        Station before = last;
        double tolerance = TOLERANCE / (channel.refinement * channel.refinement);
        double wanted = shortest / 4;
        while (last.cut.s < stop - Reach.SAME) {
            run.checkCancelled();
            run.progress("Marching", last.cut.s / stop);
            double s = next(last.cut.s, wanted);
            double step = s - last.cut.s;
            Stepper.Step taken = stepper.advance(s, last, before)
                    .filter(trial -> throughMach(trial.station()) < SONIC)
                    .orElse(null);
            if (taken == null) {
                if (step < shortest / 100) {
                    return Optional.of(diagnose(last));
                }
                wanted = step / 3;
                continue;
            }
            double factor = 0.9 * Math.sqrt(tolerance / taken.error());
            if (factor < 0.5 && step > 1.01 * shortest) {
                wanted = Math.max(shortest, step * Math.max(0.2, factor));
                continue;
            }
            wanted = Math.min(1.5 * step, Math.max(shortest, factor * step));
            before = last;
            last = taken.station();
            stations.add(last);
            if (isCoreReversed(last) || reversedFraction(last) > BUBBLE || stations.size() > MOST_STATIONS) {
                return Optional.of(diagnose(last));
            }
            if (!breaks.subSet(s - Reach.SAME, s + Reach.SAME).isEmpty()) {
                before = last;
                wanted = Math.min(wanted, shortest);
            }
        }
        return Optional.empty();
    }

    Station last() {
        return stations.get(stations.size() - 1);
    }

    /** Returns the end of the next step, which resolves the walls and each reach, and lands on stops without slivers. */
    private double next(double s, double wanted) {
        double step = Math.min(wanted, channel.passage.end / (80 * channel.refinement));
        for (Reach reach : reaches) {
            if (reach.holds(s + 2 * Reach.SAME)) {
                step = Math.min(step, reach.length() / (20 * channel.refinement));
            }
        }
        while (step > shortest && channel.coordinates.variation(s, s + step) > 0.02 / channel.refinement) {
            step *= 0.8;
        }
        double target = stops.tailSet(s + Reach.SAME).first();
        return target - s <= step ? target : s + Math.min(step, 0.5 * (target - s));
    }

    private static double throughMach(Station station) {
        return station.massMean(j -> station.get(U, j) / station.stream.soundSpeed(station.enthalpy(j)));
    }

    private static double reversedFraction(Station station) {
        return station.sum(j -> station.get(U, j) < 0 ? station.cut.dn[j] : 0);
    }

    private static boolean isCoreReversed(Station station) {
        return !station.isSeparated() && !station.isWall(0) && station.get(U, 0) < 0;
    }

    private Diagnostic diagnose(Station last) {
        String place = place(last);
        if (throughMach(last) > NEAR_SONIC) {
            return Diagnostic.error(
                    "The duct chokes at " + place + ", where the mean Mach number has reached "
                            + Diagnostic.number(throughMach(last)) + ".",
                    "Lower the inlet's Mach number or mass flow, or widen the duct there.");
        }
        if (!last.isWall(0) && last.get(U, 0) < 0.1 * last.areaMean(j -> last.get(U, j))) {
            return Diagnostic.error(
                    "The flow on the axis comes to rest at " + place
                            + ", and a march cannot pass a recirculating core.",
                    "Lessen the swirl or the diffusion, or stop upstream with options.stop.");
        }
        int first = stations.size() - 1;
        while (first > 0 && stations.get(first - 1).isSeparated()) {
            first--;
        }
        Station onset = stations.get(first);
        if (onset.isSeparated()) {
            return Diagnostic.error(
                    "The flow separates from the " + Keys.SIDES.get(onset.wallStress(0) < 0 ? 0 : 1) + " wall at "
                            + place(onset) + ", and by " + place + " is beyond a small bubble.",
                    "Diffuse or turn more gently, bleed the wall, or stop upstream with options.stop.");
        }
        return Diagnostic.error(
                "No solution continues beyond " + place + ", where the mean Mach number is "
                        + Diagnostic.number(throughMach(last))
                        + ". The flow may be about to separate, choke or break down.",
                "Look at the walls table; round the walls with options.smoothing, or lessen the swirl or the loading.");
    }

    /** Names a station by its place on the wall. */
    String place(Station station) {
        double x = station.cut.line.x[station.cut.face(channel.passage.mainSide())];
        return "x = " + Diagnostic.number(Math.abs(x) < 1e-9 ? 0 : x) + " m";
    }
}
