package org.kutta.optimizer.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.study.Conclusion;

/**
 * CONMIN: the method of feasible directions (Vanderplaats, NASA TM X-62282; AFWAL-TR-81-3091).
 *
 * <p>Each iteration finds a {@link Direction} that lowers the objective without crossing the active limits, and searches
 * along it. Where none is active, or only flat ones are, the steps are Fletcher and Reeves's conjugate gradients. The band
 * in which a limit counts as active narrows as the optimum nears.
 */
public final class FeasibleDirections {
    public static final Option PUSH_OFF = Option.number(
                    "pushOff", Dimension.NONE, "How strongly a step is turned away from a curved constraint.")
            .within(Range.closed(0.01, 50))
            .orElse(1);

    private static final double WIDEST_BAND = 0.05;
    private static final double NARROWEST_BAND = 1e-7;
    private static final double FIRST_STEP = 0.1;
    private static final double FIRST_WEIGHT = 5;
    private static final double LARGEST_WEIGHT = 1e4;
    /** Forward differences serve until the slope is within this factor of the tolerance. */
    private static final double NEARLY = 100;

    /** So many iterations in a row that each remove less than this share of the violation mean that the limits conflict. */
    private static final int PATIENCE = 10;

    private static final double LEAST_PROGRESS = 1e-3;

    private final Program program;
    private final Controls controls;
    private final double pushOff;
    private final Course course;
    private double band = WIDEST_BAND;
    private double weight = FIRST_WEIGHT;
    private double lastStep = FIRST_STEP;
    private boolean central;
    private Optional<Conjugate> conjugate = Optional.empty();

    /** What a Fletcher-Reeves step needs of the one before. */
    @SuppressWarnings("ArrayRecordComponent") // never changed or compared
    private record Conjugate(double[] step, double squaredSlope, List<String> faces, int count) {}

    /** Analyses the start, which is in scaled variables. */
    public FeasibleDirections(Program program, Controls controls, double pushOff, double[] start) {
        this.program = program;
        this.controls = controls;
        this.pushOff = pushOff;
        course = new Course(program, controls, start);
    }

    public Conclusion run() {
        if (!course.current().succeeded()) {
            return course.failedStart();
        }
        int stuckFor = 0;
        while (course.iterations() < controls.iterations()) {
            Design design = course.current();
            Optional<Slopes> slopes = new Differences(program, controls).at(design, central);
            if (slopes.isEmpty()) {
                return course.finish(true);
            }
            boolean feasible = design.violation() <= controls.slack();
            if (!central
                    && feasible
                    && course.optimality().slope(design, slopes.get(), false) < NEARLY * controls.tolerance()) {
                central = true;
                continue;
            }
            // A start may look level only because the objective has a large constant in it, so search at least once.
            if (course.iterations() > 0
                    && course.optimality().holds(design, slopes.get(), false)
                    && lastStep < FIRST_STEP) {
                return course.optimum(slopes.get());
            }
            Optional<Design> better = improve(design, slopes.get());
            boolean stuck = !feasible
                    && better.filter(next -> next.violation() > (1 - LEAST_PROGRESS) * design.violation())
                            .isPresent();
            stuckFor = stuck ? stuckFor + 1 : 0;
            if ((better.isEmpty() && central) || stuckFor > PATIENCE) {
                return course.finish(true);
            }
            central |= better.isEmpty();
            better.ifPresent(course::moveTo);
        }
        return course.finish(false);
    }

    /** Searches until a better design turns up, narrowing the band each time that none does. */
    private Optional<Design> improve(Design design, Slopes slopes) {
        List<Face> faces = Face.all(program, design, slopes);
        double[] tried = new double[0];
        for (band = Math.min(WIDEST_BAND, 2 * band); band >= NARROWEST_BAND; band /= 4) {
            List<Face> active =
                    faces.stream().filter(face -> isActive(face, design)).toList();
            Direction direction = direction(design, slopes, active);
            // Zoutendijk's rule against jamming: a direction must promise more than the band that it keeps away from.
            if (direction.merit() < band && active.stream().anyMatch(face -> face.clearance() > band / 4)) {
                continue;
            }
            for (double[] step : candidates(direction, active)) {
                if (Vectors.norm(step) > 0 && !Arrays.equals(step, tried)) {
                    tried = step;
                    Design found =
                            new LineSearch(program, design, slopes, Vectors.unit(step), controls.slack()).run(lastStep);
                    if (found.isBetterThan(design, controls.slack())) {
                        remember(direction, step, active);
                        lastStep = Math.max(Vectors.norm(Vectors.plus(found.x(), -1, design.x())), 0.01 * lastStep);
                        return Optional.of(found);
                    }
                }
            }
            conjugate = Optional.empty();
        }
        band = WIDEST_BAND;
        return Optional.empty();
    }

    /** An equality's two sides are both active while it holds; otherwise only the violated one is. */
    private boolean isActive(Face face, Design design) {
        if (face.equality()) {
            return face.value() >= -controls.slack();
        }
        // A flat limit is reached exactly, so it needs no band but for rounding, unless the design is infeasible.
        boolean exact = face.flat() && design.violation() <= controls.slack();
        return face.clearance() <= (exact ? Math.min(band, 1e-6) : band);
    }

    private Direction direction(Design design, Slopes slopes, List<Face> active) {
        if (design.violation() <= controls.slack()) {
            weight = FIRST_WEIGHT;
            return Direction.usable(slopes.objective(), active, band, pushOff);
        }
        weight = Math.min(LARGEST_WEIGHT, 2 * weight);
        return Direction.restoring(slopes.objective(), active, band, pushOff, weight, controls.slack());
    }

    /** Returns the steps to try: S + (|∇f|²/|∇f_last|²) S_last if the last step allows it, and then S itself. */
    private List<double[]> candidates(Direction direction, List<Face> active) {
        double[] step = direction.step();
        return conjugate
                .filter(last ->
                        direction.tangent() && last.faces().equals(names(active)) && last.count() <= program.size())
                .map(last -> Vectors.plus(step, Vectors.dot(step, step) / last.squaredSlope(), last.step()))
                .map(bent -> Cone.remainder(active.stream().map(Face::gradient).toList(), bent))
                .filter(bent -> Vectors.dot(bent, step) > 0)
                .map(bent -> List.of(bent, step))
                .orElse(List.of(step));
    }

    private void remember(Direction direction, double[] step, List<Face> active) {
        int count = Arrays.equals(step, direction.step())
                ? 1
                : conjugate.orElseThrow().count() + 1;
        conjugate = Optional.of(
                        new Conjugate(step, Vectors.dot(direction.step(), direction.step()), names(active), count))
                .filter(next -> direction.tangent());
    }

    private static List<String> names(List<Face> faces) {
        return faces.stream().map(Face::name).toList();
    }
}
