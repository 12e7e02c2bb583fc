package org.kutta.viscous.airfoil;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.AirfoilElement;
import org.kutta.api.geometry.Reference;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.grid.CGridRequest;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.turbulence.TurbulenceModel;

/**
 * A problem, checked and put in the method's own terms.
 *
 * @param pivot in metres
 */
record Setup(
        String part,
        CGrid grid,
        FreeStream stream,
        TurbulenceModel model,
        Transition transition,
        Motion motion,
        Vec3 pivot,
        Reference reference,
        double refinement,
        OptionalDouble timeStep) {
    private static final Range REYNOLDS = Range.closed(100, 1e9);

    /** The height of the first cell at medium resolution: in wall units of a turbulent plate, and times √Re. */
    private static final double WALL_UNITS = 0.6;

    private static final double LAMINAR_HEIGHT = 0.03;

    /** Reads a problem, and throws {@link InputException} if the method cannot solve it. */
    static Setup of(Problem problem, RunContext run) {
        Settings options = problem.options();
        Flow flow = problem.flow();
        double refinement = Resolution.of(options).refinement() * options.number("refinement");
        double perLength = flow.reynolds().isPresent()
                ? flow.reynolds().getAsDouble() / problem.reference().chord()
                : flow.air().density() * flow.speed() / flow.air().viscosity();
        double wallSpacing = problem.geometry().parts(AirfoilElement.class).stream()
                .mapToDouble(
                        airfoil -> airfoil.chord() * wallSpacing(checked(perLength * airfoil.chord())) / refinement)
                .findFirst()
                .orElse(0);
        VolumeGrid volume = run.view(problem.geometry(), new CGridRequest(refinement, wallSpacing));
        String part = problem.geometry().parts().get(0).name();
        CGrid grid = CGrid.of(volume, part);
        checkBoundaries(problem, volume, grid);
        FreeStream stream = new FreeStream(
                flow.mach(),
                flow.alpha(),
                flow.air().gamma(),
                1 / checked(perLength * grid.chord()),
                110.4 / flow.air().temperature());
        return new Setup(
                part,
                grid,
                stream,
                model(options, run),
                transition(options),
                motion(options, flow.alpha()),
                grid.nose().plus(options.number("pivot"), grid.tail().minus(grid.nose())),
                problem.reference(),
                refinement,
                options.has("timeStep") ? OptionalDouble.of(options.number("timeStep")) : OptionalDouble.empty());
    }

    /** Returns the angle between the chord and the stream, at the motion's start. */
    double incidence() {
        Vec3 chord = grid.tail().minus(grid.nose());
        return stream.alpha() + motion.start() - Math.atan2(chord.z(), chord.x());
    }

    /** Prepares to iterate on this grid or a coarser one, at the motion's start. */
    Iteration start(CGrid level, RunContext run) {
        Metrics metrics = new Metrics(new Mesh(level), pivot, grid.chord());
        metrics.turn(motion.start(), 0);
        return new Iteration(new State(metrics, stream, model), model, transition, run);
    }

    private static double wallSpacing(double reynolds) {
        double frictionSpeed = Math.sqrt(0.013 * Math.pow(reynolds, -1 / 7.0));
        return Math.min(WALL_UNITS / (reynolds * frictionSpeed), LAMINAR_HEIGHT / Math.sqrt(reynolds));
    }

    private static double checked(double reynolds) {
        if (!REYNOLDS.contains(reynolds)) {
            throw new InputException(Diagnostic.error(
                    "The Reynolds number on the airfoil's chord is " + Diagnostic.number(reynolds) + ".",
                    "Give a flow.reynolds from 100 to 1e9; write a million as 1e6."));
        }
        return reynolds;
    }

    /** The airfoil is a wall and all else is far field. A case or a grid's map that says otherwise is refused. */
    private static void checkBoundaries(Problem problem, VolumeGrid volume, CGrid grid) {
        Set<Vec3> skin = IntStream.rangeClosed(grid.wake, grid.ni - grid.wake)
                .mapToObj(i -> grid.point(i, 0))
                .collect(Collectors.toSet());
        for (Patch patch : volume.patches()) {
            GridBlock block = volume.blocks().get(0);
            boolean isSkin = IntStream.rangeClosed(patch.from1(), patch.to1())
                    .allMatch(n -> skin.contains(block.point(patch.side(), n, 0, 0)));
            Patch.Label label = patch.label();
            Optional<Boundary> given = Boundary.find(problem.boundaries(), label.part(), label.surface());
            boolean isWall = given.map(boundary -> boundary.type().equals(BoundaryType.WALL.id()))
                    .orElse(label.role() != Patch.Role.FAR_FIELD && label.role() != Patch.Role.OUTFLOW);
            if (isWall != isSkin) {
                throw new InputException(Diagnostic.error(
                                "The surface " + label.surface() + " must be " + (isSkin ? "a wall" : "far field")
                                        + ": only the airfoil is solid.",
                                "Give it that type under boundaries. Tunnel walls are not modelled.")
                        .on(label.part()));
            }
        }
    }

    private static TurbulenceModel model(Settings options, RunContext run) {
        TurbulenceModel model = run.services().variant(TurbulenceModel.class, options.text("turbulence"));
        if (model.needsWall()) {
            throw new InputException(options.fault(
                    "turbulence",
                    model.id() + " has no form for a wake.",
                    "Use turbulence.mixing-length, or the default."));
        }
        return model;
    }

    private static Transition transition(Settings options) {
        if (!options.has("transition")) {
            return new Transition(0, 0, 1);
        }
        Settings given = options.group("transition");
        return new Transition(given.number("upper"), given.number("lower"), given.number("length"));
    }

    private static Motion motion(Settings options, double alpha) {
        double hold = options.number("hold");
        if (options.has("pitch")) {
            if (options.has("ramp") || hold > 0) {
                throw new InputException(
                        options.fault("pitch", "There are two motions.", "Give pitch, or else ramp and hold."));
            }
            Settings pitch = options.group("pitch");
            return Motion.pitching(
                    pitch.number("amplitude"), pitch.number("reducedFrequency"), pitch.integer("cycles"));
        }
        if (options.has("ramp")) {
            Settings ramp = options.group("ramp");
            return new Motion(0, ramp.number("to") - alpha, ramp.number("over"), false, ramp.number("over") + hold);
        }
        return hold > 0 ? Motion.nudged(hold) : Motion.NONE;
    }
}
