package org.kutta.panel.higherorder;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;

/**
 * The network types of the decks {@code vepd} and {@code vss}, where their loads have a limit that can decide between two codes: on
 * a closed body, and on finer plates by the linear pressure rule. Loads are those of one half, as A502 lists them.
 */
final class NetworkTypes {
    private static final int SECOND_ORDER = 3, LINEAR = 1;
    private static final int PLATE_PANELS = 32;

    /** The exact moments on the spheroid, by a series of singularities on its axis that meets the condition to 1e-8. */
    private static final double MASS_FLUX_MOMENT = 0.10494, VELOCITY_MOMENT = 0.10406;

    /** A network's type, the second field of its card, and A502's load on it. */
    private record Type(int kt, int variant, double load) {
        String name() {
            return "kt " + kt + (variant == 0 ? "" : " with thickness");
        }

        boolean takesValues() {
            return variant == 1 || kt == 14;
        }
    }

    private NetworkTypes() {}

    static List<ValidationCase> cases() {
        return List.of(
                HigherOrderValidation.named("each type of wall on a spheroid", NetworkTypes::spheroid),
                HigherOrderValidation.named("the plates of pdas/vepd.inp, refined", NetworkTypes::refinedPlates),
                HigherOrderValidation.named("the open wall of pdas/vss.inp, against theory", NetworkTypes::openWall));
    }

    private static List<Check> spheroid(ValidationContext context) {
        PointGrid grid = new PointGrid(17, 9, (i, j) -> {
            double radius = 0.6 * Math.sin(Math.PI * i / 16);
            return new Vec3(
                    1.5 - 1.5 * Math.cos(Math.PI * i / 16),
                    radius * Math.sin(Math.PI * j / 8),
                    -radius * Math.cos(Math.PI * j / 8));
        });
        return IntStream.of(1, 7, 8, 21, 11, 15, 17)
                .mapToObj(kt -> new Type(kt, 0, (kt > 10 && kt < 20 ? VELOCITY_MOMENT : MASS_FLUX_MOMENT) / 27))
                .map(type -> moment(solve(context, type, grid, 0.6, SECOND_ORDER), type, "exact linear theory"))
                .toList();
    }

    private static List<Check> refinedPlates(ValidationContext context) {
        PointGrid grid = new PointGrid(
                PLATE_PANELS + 1,
                PLATE_PANELS + 1,
                (i, j) -> new Vec3(
                        1.5 - 1.5 * Math.cos(Math.PI * i / PLATE_PANELS),
                        3 * Math.sin(0.5 * Math.PI * j / PLATE_PANELS),
                        0));
        List<Type> types = List.of(
                new Type(11, 0, 0.09677),
                new Type(15, 0, 0.05518),
                new Type(12, 0, 0.09578),
                new Type(12, 1, 0.08881),
                new Type(14, 0, 0.07910));
        return types.stream()
                .map(type -> moment(solve(context, type, grid, 0.6, LINEAR), type, "A502 on the same 1,024 panels"))
                .toList();
    }

    /**
     * A flat doublet sheet adds nothing to the mean potential on itself, so the doublet is twice the sources' potential. The load is
     * then Ackeret's on one side, less c²/2πβ of the area at each tip. The linear rule takes the velocity along the stream, to which
     * the normal velocity contributes.
     */
    private static List<Check> openWall(ValidationContext context) {
        double beta = Math.sqrt(1.2 * 1.2 - 1);
        double sine = Math.sin(PeerDifferences.ALPHA);
        double exact = 2 * sine * (Math.cos(PeerDifferences.ALPHA) / beta * (1 - 1 / (2 * Math.PI * beta)) + sine);
        PointGrid grid = new PointGrid(13, 13, (i, j) -> new Vec3(i / 4.0, j / 4.0, 0));
        Result result = solve(context, new Type(11, 0, exact), grid, 1.2, LINEAR);
        return List.of(Check.relative(
                "normal force of kt 11 on 144 panels",
                exact,
                PeerDifferences.normalForce(result, "net"),
                0.05,
                "exact linear theory"));
    }

    private static Check moment(Result result, Type type, String source) {
        double moment = 0.5 * HigherOrderValidation.load(result, "net", "Cm");
        return Check.relative("moment of " + type.name(), type.load(), moment, 0.05, source);
    }

    /** Solves a deck of one network, at the incidence and with the references of {@code vepd}. */
    private static Result solve(ValidationContext context, Type type, PointGrid grid, double mach, int rule) {
        StringBuilder deck = new StringBuilder("$title\nOne network\n\n$symmetry\n" + card(1, 0))
                .append("$mach\n" + card(mach) + "$cases\n" + card(1) + "$angles\n" + card(0) + card(4))
                .append("$references\n" + card(0, 0, 0, 1, rule) + card(9, 3, 3, 3))
                .append("$points\n" + card(1) + card(type.kt(), type.variant()))
                .append(String.format(
                        Locale.ROOT,
                        "%-70snet\n",
                        card(grid.rows(), grid.columns()).stripTrailing()));
        for (int column = 0; column < grid.columns(); column++) {
            for (int row = 0; row < grid.rows(); row++) {
                Vec3 point = grid.point(row, column);
                boolean endsCard = row % 2 == 1 || row == grid.rows() - 1;
                deck.append(card(point.x(), point.y(), point.z()), 0, endsCard ? 31 : 30);
            }
        }
        deck.append(card(0.1).repeat(type.takesValues() ? grid.panels() : 0)).append("$end\n");
        return run(context, "type-" + type.kt() + "-" + type.variant() + ".inp", deck.toString())
                .get(0);
    }

    /** Solves a deck that is given as text. */
    static List<Result> run(ValidationContext context, String name, String deck) {
        String quoted = context.file(name, deck);
        return context.run(Path.of(quoted.substring(1, quoted.length() - 1).replace("''", "'")));
    }

    private static String card(double... fields) {
        StringBuilder card = new StringBuilder();
        for (double field : fields) {
            card.append(String.format(Locale.ROOT, "%10.6f", field));
        }
        return card + "\n";
    }
}
