package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.transonic.core.Bends;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Skin;

/** Chooses the mesh: the lines that the user gives, and for the rest lines that gather where the surface bends. */
final class MeshPlan {
    private static final String MESH = "mesh";
    private static final int MOST_CELLS = 4_000_000;

    /** At medium resolution: the cells in a radius of curvature, along the vehicle, in a half turn, and in all. */
    private static final double PER_RADIUS = 7;

    private static final double ALONG = 40;
    private static final double HALF_TURN = 12;
    private static final double BUDGET = 250_000;
    private static final double GROWTH = 0.15;

    enum Kind {
        AUTO,
        CARTESIAN,
        CYLINDRICAL
    }

    static final Option OPTION = Option.group(
            MESH,
            List.of(
                    Option.choice("kind", Kind.AUTO, "Cylindrical suits a single nacelle or body."),
                    Option.vector(
                            "axis", Dimension.LENGTH, "A point of a cylindrical mesh's axis, which runs along x."),
                    Option.numbers("x", Dimension.LENGTH, "The x of each plane, in any order."),
                    Option.numbers("y", Dimension.LENGTH, "The y of each plane of a Cartesian mesh."),
                    Option.numbers("z", Dimension.LENGTH, "The z of each plane of a Cartesian mesh."),
                    Option.numbers("r", Dimension.LENGTH, "The radii of a cylindrical mesh.")
                            .within(Range.NON_NEGATIVE),
                    Option.numbers("theta", Dimension.ANGLE, "Its angles, from the top towards starboard."),
                    Option.number("farField", Dimension.NONE, "How far chosen lines reach, in sizes of the vehicle.")
                            .within(Range.closed(1, 20))
                            .orElse(8)),
            "The mesh. Lines that are left out are chosen.");

    private final Model model;
    private final Settings options;
    private final Settings keys;
    private final double refinement;
    private final Mesh frame;
    private final double size;

    MeshPlan(Problem problem, Model model) {
        this.model = model;
        options = problem.options();
        keys = keys(options);
        refinement = Resolution.of(options).refinement();
        size = model.skin.bounds().size();
        Kind kind = keys.choice("kind", Kind.class);
        boolean isRound = problem.geometry().parts().size() == 1
                && model.skin.walls().stream().noneMatch(wall -> wall.surface().equals("pylon"))
                && model.skin.copies(model.skin.panels().get(0).patch()) == 1
                && List.of("nacelle", "body")
                        .contains(problem.geometry().parts().get(0).type());
        boolean isPolar = keys.has("r") || keys.has("theta") || keys.has("axis");
        boolean isSquare = keys.has("y") || keys.has("z") || model.isPlanar();
        boolean cylindrical = kind == Kind.AUTO
                ? isPolar
                        || (isRound
                                && !isSquare
                                && problem.flow().groundHeight().isEmpty())
                : kind == Kind.CYLINDRICAL;
        if (cylindrical ? isSquare : isPolar) {
            throw fault(
                    "kind",
                    "Airfoils, y and z belong to a Cartesian mesh, and r, theta and axis to a cylindrical one.",
                    "Give those of one kind.");
        }
        Vec3 axis = keys.has("axis") ? keys.vector("axis") : usualAxis(model);
        frame = new Mesh(new double[][] {{0, 1}, {0, 1}, {0, 2 * Math.PI}}, cylindrical, axis);
    }

    /** Returns a point on the axis of the only nacelle, or in the middle of the vehicle. */
    static Vec3 usualAxis(Model model) {
        Vec3 centre = model.passages.size() == 1
                ? model.passages.get(0).fanCentre()
                : model.skin.bounds().centre();
        return model.skin.isHalf() ? new Vec3(0, 0, centre.z()) : centre;
    }

    /** Returns the lines of one direction, if the user gave them. */
    static Optional<double[]> given(Settings options, String name) {
        Settings keys = keys(options);
        if (!keys.has(name)) {
            return Optional.empty();
        }
        double[] lines = Arrays.stream(keys.numbers(name)).sorted().toArray();
        boolean repeats = IntStream.range(1, lines.length)
                .anyMatch(n -> lines[n] - lines[n - 1] <= 1e-7 * (lines[lines.length - 1] - lines[0]));
        if (lines.length < 2 || repeats) {
            throw new InputException(
                    keys.fault(name, "'" + name + "' needs two or more values, all different.", "Correct the list."));
        }
        return Optional.of(lines);
    }

    /** Tells whether the lines that the user gave leave out the port side. */
    static boolean allowsHalf(Settings options) {
        Settings keys = keys(options);
        return given(options, "y").map(y -> y[0] == 0).orElse(true)
                && given(options, "theta")
                        .map(theta -> theta[theta.length - 1] - theta[0] < 2 * Math.PI - 1e-9)
                        .orElse(true)
                && (!keys.has("axis") || keys.vector("axis").y() == 0);
    }

    Mesh mesh() {
        Spacing[] spacings = spacings();
        Bounds box = places();
        double far = keys.number("farField") * size;
        Mesh mesh;
        double factor = 1;
        do {
            double[][] lines = new double[3][];
            for (int d = 0; d < 3; d++) {
                boolean fromZero = d == 1 && (frame.cylindrical || model.skin.isHalf());
                double first = fromZero ? 0 : Bounds.along(box.low(), d) - far;
                double last = Bounds.along(box.high(), d) + far;
                Optional<double[]> lineList =
                        d == 1 && model.isPlanar() ? Optional.of(model.planarSpan) : given(options, name(d));
                lines[d] = lineList.isPresent()
                        ? lineList.get()
                        : frame.isAngle(d) ? angles() : spacings[d].lines(first, last, factor, GROWTH / refinement);
            }
            mesh = frame.with(lines);
            factor *= 1.1;
        } while (mesh.cells() > BUDGET * Math.pow(refinement, 3) * (model.skin.isHalf() ? 1 : 2) && factor < 100);
        check(mesh, box);
        return mesh;
    }

    /** Warns of neighbouring cells that differ greatly. */
    List<Diagnostic> warnings(Mesh mesh) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (int d = 0; d < 3; d++) {
            for (int n = 1; n < mesh.cells(d); n++) {
                double ratio = mesh.width(d, n) / mesh.width(d, n - 1);
                if (Math.max(ratio, 1 / ratio) > 3.5 && keys.has(name(d))) {
                    warnings.add(Diagnostic.warning(
                                    "The spacing of '" + name(d) + "' changes abruptly at line " + (n + 1) + ".",
                                    "Keep neighbouring cells within a factor of two.")
                            .at(keys.origin(name(d))));
                    break;
                }
            }
        }
        return warnings;
    }

    private void check(Mesh mesh, Bounds box) {
        if (mesh.cells() > MOST_CELLS) {
            throw fault(
                    "x",
                    "The mesh has " + mesh.cells() + " cells, and the limit is " + MOST_CELLS + ".",
                    "Give fewer lines.");
        }
        for (int d = 0; d < (frame.cylindrical ? 2 : 3); d++) {
            if (mesh.lines[d][0] >= Bounds.along(box.high(), d)
                    || mesh.lines[d][mesh.cells(d)] <= Bounds.along(box.low(), d)) {
                throw fault(name(d), "The lines of '" + name(d) + "' miss the vehicle.", "Extend them over it.");
            }
        }
        if (frame.cylindrical) {
            double[] theta = mesh.lines[2];
            double span = theta[theta.length - 1] - theta[0];
            boolean isHalf = theta[0] == 0 && Math.abs(span - Math.PI) < 1e-9;
            boolean isSector = theta[0] == 0 && span < Math.PI && model.stream().z() == 0;
            if (mesh.lines[1][0] != 0) {
                throw fault("r", "The radii must begin at the axis.", "Add 0.");
            }
            if (span > 2 * Math.PI + 1e-9 || !(mesh.isPeriodic(2) || (model.skin.isHalf() && (isHalf || isSector)))) {
                throw fault(
                        "theta",
                        "The angles must span 360 degrees; or 0 to 180 in symmetric flow; or 0 to less in axial flow.",
                        "Give such a span.");
            }
            if (IntStream.range(0, mesh.cells(2)).anyMatch(k -> mesh.width(2, k) > 0.5 * Math.PI + 1e-9)) {
                throw fault("theta", "The angles are more than 90 degrees apart.", "Give more of them.");
            }
        }
    }

    private double[] angles() {
        int halfTurn = (int) Math.round(HALF_TURN * refinement);
        return IntStream.rangeClosed(0, model.skin.isHalf() ? halfTurn : 2 * halfTurn)
                .mapToDouble(k -> Math.PI * k / halfTurn)
                .toArray();
    }

    private Bounds places() {
        return Bounds.of(model.skin.panels().stream()
                .filter(panel -> !panel.patch().role().isWake())
                .flatMap(panel -> panel.corners().stream())
                .map(frame::place));
    }

    private Spacing[] spacings() {
        Bounds box = places();
        Spacing[] spacings = new Spacing[3];
        for (int d = 0; d < 3; d++) {
            double low = Bounds.along(box.low(), d);
            double high = Bounds.along(box.high(), d);
            spacings[d] = new Spacing(low, high, Math.max(0.3 * size, high - low) / (ALONG * refinement));
        }
        for (Network wall : model.skin.walls()) {
            PointGrid grid = wall.grid();
            for (int n = 0; n < grid.rows() * grid.columns(); n++) {
                Bends.at(grid, n % grid.rows(), n / grid.rows()).forEach(bend -> limit(spacings, bend));
            }
        }
        for (Skin.Strip strip : model.skin.strips()) {
            if (!model.isSolid(strip.patch())) {
                limit(spacings, new Bends.Bend(strip.middle(), strip.downstream(), strip.normal(), 0));
            }
        }
        return spacings;
    }

    /** A bend needs narrow cells along the directions that lie in its plane. One that goes round the axis needs none. */
    private void limit(Spacing[] spacings, Bends.Bend bend) {
        Vec3 place = frame.place(bend.point());
        Vec3 tangent = frame.components(bend.tangent(), place.z());
        Vec3 inward = frame.components(bend.inward(), place.z());
        double width = bend.radius() == 0 ? size / (3 * ALONG) : Math.max(bend.radius() / PER_RADIUS, size / 1500);
        if (Math.abs(frame.cylindrical ? tangent.z() : 0) < 0.7) {
            for (int d = 0; d < (frame.cylindrical ? 2 : 3); d++) {
                double share = Math.hypot(Bounds.along(tangent, d), Bounds.along(inward, d));
                spacings[d].limit(Bounds.along(place, d), width / (refinement * Math.max(1e-3, share * share)));
            }
        }
    }

    private String name(int d) {
        return (frame.cylindrical ? List.of("x", "r", "theta") : List.of("x", "y", "z")).get(d);
    }

    private InputException fault(String key, String message, String remedy) {
        return new InputException(keys.fault(key, message, remedy));
    }

    private static Settings keys(Settings options) {
        return options.has(MESH) ? options.group(MESH) : Settings.of(OPTION.children(), Map.of());
    }
}
