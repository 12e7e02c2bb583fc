package org.kutta.structures.beam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.solver.RunContext;
import org.kutta.structures.core.beam.Beam;
import org.kutta.structures.core.beam.Loading;
import org.kutta.structures.core.beam.Mode;
import org.kutta.structures.core.beam.Modes;
import org.kutta.structures.core.beam.State;
import org.kutta.structures.core.beam.Statics;
import org.kutta.structures.core.beam.StructuralFailure;
import org.kutta.structures.core.model.Member;

/** The Campbell diagram: frequencies against rpm under centrifugal loads alone, with the lines of the engine orders. */
final class Campbell {
    static final Option POINTS = Option.integer(
                    "campbellPoints", "Speeds in a rotor's Campbell diagram, up to 1.25 times its rpm; 0 for none.")
            .within(Range.closed(0, 200))
            .orElse(6);

    private static final double OVERSPEED = 1.25;

    /** The most modes that are drawn, and the fewest engine orders. */
    private static final int MODES = 5, ORDERS = 4;

    private record Key(Beam beam, Vec3 spin, int points, boolean coriolis) {}

    private Campbell() {}

    /** Returns the diagram of a member that spins. It needs no air loads, so the passes of a loop can share it. */
    static Optional<Table> of(Member member, int points, boolean coriolis, RunContext run) {
        if (!member.spins() || points == 0) {
            return Optional.empty();
        }
        Key key = new Key(member.beam(), member.spin(), Math.max(2, points), coriolis);
        return Optional.of(run.shared(key, Table.class, () -> draw(member, key, run)));
    }

    private static Table draw(Member member, Key key, RunContext run) {
        Table.Builder table = Table.builder(
                        "campbell",
                        "Campbell diagram",
                        List.of(
                                Quantity.of("line", "", "A mode, or a multiple of the shaft's frequency"),
                                Quantity.of("rpm", "1/min", "Shaft speed"),
                                BeamOutput.FREQUENCY))
                .plot(new Table.Plot("Campbell diagram", "rpm", "frequency", "line", false));
        List<List<Mode>> columns = new ArrayList<>();
        List<Double> speeds = new ArrayList<>();
        Statics statics = new Statics(member.beam(), run);
        for (int i = 0; i < key.points(); i++) {
            double share = OVERSPEED * i / (key.points() - 1);
            try {
                State state =
                        statics.solve(new Loading(member.beam(), member.spin().times(share)));
                List<Mode> modes = Modes.of(state, MODES, key.coriolis());
                columns.add(
                        columns.isEmpty()
                                ? modes.stream().limit(MODES).toList()
                                : followed(columns.get(columns.size() - 1), modes));
                speeds.add(share * member.rpm());
            } catch (StructuralFailure failure) {
                // A hinged blade has no state at rest, which is no news.
                if (i > 0) {
                    run.report(Diagnostic.warning(
                                    "The Campbell diagram stops short of " + Diagnostic.number(share * member.rpm())
                                            + " rpm. " + failure.getMessage(),
                                    "Check the margin against overspeed.")
                            .on(member.part()));
                    break;
                }
            }
        }
        for (int line = 0; !columns.isEmpty() && line < columns.get(0).size(); line++) {
            for (int i = 0; i < columns.size(); i++) {
                table.row(
                        columns.get(0).get(line).label(),
                        speeds.get(i),
                        columns.get(i).get(line).hertz());
            }
        }
        int blades = member.rotor().map(Rotor::blades).orElse(1);
        IntStream.concat(IntStream.rangeClosed(1, ORDERS), IntStream.of(blades))
                .distinct()
                .forEach(order -> {
                    for (int i = 0; i < key.points(); i++) {
                        double rpm = OVERSPEED * i / (key.points() - 1) * member.rpm();
                        table.row(order + " per rev", rpm, order * rpm / 60);
                    }
                });
        return table.build();
    }

    /** Continues each line by the likeness of shapes, since modes cross and a mixed one may change its kind. */
    private static List<Mode> followed(List<Mode> last, List<Mode> modes) {
        List<Mode> free = new ArrayList<>(modes);
        List<Mode> next = new ArrayList<>();
        for (Mode old : last) {
            Mode match = Collections.max(free, Comparator.comparingDouble(old::likeness));
            free.remove(match);
            next.add(match);
        }
        return next;
    }
}
