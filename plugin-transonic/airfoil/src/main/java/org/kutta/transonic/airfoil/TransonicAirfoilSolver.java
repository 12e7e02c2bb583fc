package org.kutta.transonic.airfoil;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.field.SectionPressure;
import org.kutta.api.geometry.AirfoilElement;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.layer.BoundaryLayer;
import org.kutta.api.layer.LayerConditions;
import org.kutta.api.result.Attachment;
import org.kutta.api.result.History;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.numerics.gas.Isentropic;
import org.kutta.numerics.section.Contour;
import org.kutta.numerics.section.SectionFlow;
import org.kutta.numerics.section.SectionReport;
import org.osgi.service.component.annotations.Component;

/** Transonic analysis and inverse design of one airfoil. */
@Component(service = Solver.class)
public final class TransonicAirfoilSolver implements Solver {
    static final String ID = "transonic.airfoil";

    private static final int SPOKES = 192;
    private static final String TARGET = "target";
    private static final String TARGET_FILE = "targetFile";

    /** Beyond this Mach number ahead of a shock, vorticity matters and a potential is too simple. */
    private static final double STRONG_SHOCK = 1.35;

    private static final double GOOD_FIT = 0.03;

    private static final Quantity WAVE = Quantity.wind("CDw", "Wave drag coefficient");
    private static final Quantity PEAK = Quantity.of("MachMax", "", "Greatest Mach number on the surface");
    private static final Quantity ALPHA = Quantity.of("designAlpha", "deg", "Angle of attack of the design");
    private static final Quantity ERROR = Quantity.of("designError", "", "Root mean square of Cp less the target");
    private static final Description DESCRIPTION = Description.of(
                    ID, "Transonic analysis and inverse design of an airfoil, by the full potential equation.")
            .withCitation(
                    "L. A. Carlson's TRANSEP, in NASA CR-185277; M. Hafez, J. South and E. Murman, AIAA J. 17, 1979")
            .withMach(Range.closed(0, 0.92))
            .withPartTypes("airfoil")
            .withOptions(
                    Resolution.OPTION,
                    BoundaryLayer.VISCOUS,
                    LayerConditions.TRANSITION,
                    Option.table(
                            TARGET, 2, Dimension.NONE, "Rows of x/c and Cp to design for, upper trailing edge first."),
                    Option.file(TARGET_FILE, "The same, from a file."))
            .withValues(Stream.concat(SectionReport.VALUES.stream(), Stream.of(WAVE, PEAK, ALPHA, ERROR))
                    .toList())
            .withRestart();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        List<AirfoilElement> elements = problem.geometry().parts(AirfoilElement.class);
        if (elements.size() != 1) {
            throw new InputException(Diagnostic.error(
                    ID + " takes one airfoil, and the case has " + elements.size() + ".",
                    "Use panel.airfoil for several."));
        }
        List<Diagnostic> diagnostics = new ArrayList<>(LayerConditions.check(problem));
        SectionReport.closedTail(elements.get(0)).ifPresent(diagnostics::add);
        double size = Math.pow(Resolution.of(problem.options()).refinement(), 3);
        double solves = target(problem, run).isPresent() ? 80 : 1;
        return new Assessment(diagnostics, solves * size * (isViscous(problem) ? 1 : 0.4), (long) (5e7 * size));
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        AirfoilElement element = problem.geometry().parts(AirfoilElement.class).get(0);
        Contour outline = Contour.of(element::point);
        int spokes =
                2 * (int) Math.round(SPOKES * Resolution.of(problem.options()).refinement() / 2);
        Onset onset = new Onset(
                new Isentropic(problem.flow().mach(), problem.flow().air().gamma()),
                problem.flow().alpha(),
                isViscous(problem) ? Optional.of(LayerConditions.of(problem)) : Optional.empty());
        Result.Builder result = Result.builder();
        Optional<GridFlow> flow = target(problem, run)
                .map(target -> design(new InverseDesign(outline, onset, target, run), spokes, result))
                .orElseGet(() -> analyse(outline, onset, spokes, run, result));
        if (flow.isEmpty()) {
            return result.diagnostic(Diagnostic.error(
                            "The iteration found no steady flow; the shock or the separation is probably too strong.",
                            "Reduce the Mach number or the angle of attack, or change the resolution."))
                    .build(Status.NOT_CONVERGED);
        }
        report(flow.get(), element.name(), problem, result);
        return result.build(Status.CONVERGED);
    }

    private static Optional<GridFlow> analyse(
            Contour outline, Onset onset, int spokes, RunContext run, Result.Builder result) {
        Sequence sequence = new Sequence(new ConformalMap(outline), spokes, run::checkCancelled);
        Optional<GridFlow> flow = run.restart()
                .flatMap(FlowState::read)
                .flatMap(state -> sequence.resume(onset, state))
                .or(() -> sequence.solve(onset));
        sequence.history.forEach(size -> run.residual("Newton step", size));
        result.history(new History("Newton step", sequence.history));
        return flow;
    }

    private static Optional<GridFlow> design(InverseDesign inverse, int spokes, Result.Builder result) {
        Optional<InverseDesign.Design> found = inverse.solve(spokes);
        result.history(new History("pressure error", inverse.history));
        found.ifPresent(design -> {
            SectionFlow flow = design.flow().toFlow();
            result.value(ALPHA, Math.toDegrees(flow.alpha()))
                    .value(ERROR, design.error())
                    .attachment(new Attachment(
                            "design", "dat", coordinates(flow.elements().get(0).contour())));
            if (design.error() > GOOD_FIT) {
                result.diagnostic(
                        Diagnostic.warning(
                                "The closest shape that was found misses the target's Cp by "
                                        + Diagnostic.number(design.error()) + ", in the root mean square.",
                                "Not every pressure belongs to a closed airfoil. Smooth the target, or start from a closer shape."));
            }
        });
        return found.map(InverseDesign.Design::flow);
    }

    private static byte[] coordinates(Contour contour) {
        StringBuilder text = new StringBuilder("Inverse design\n");
        for (int i = 0; i < contour.size(); i++) {
            text.append(String.format(Locale.ROOT, "%.7f %.7f\n", contour.x()[i], contour.z()[i]));
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static void report(GridFlow solved, String name, Problem problem, Result.Builder result) {
        SectionFlow flow = solved.toFlow();
        SectionReport.add(result, flow, List.of(name), problem.reference());
        double peak = solved.field.peakMach();
        result.value(WAVE, flow.waveDrag() / problem.reference().chord())
                .value(PEAK, peak)
                .restart(solved.state().toBytes());
        MachField.addTo(result, solved.field);
        if (peak > STRONG_SHOCK) {
            result.diagnostic(Diagnostic.warning(
                    "The surface Mach number reaches " + Diagnostic.number(Math.rint(100 * peak) / 100)
                            + ". A potential flow puts so strong a shock too far aft, and overstates the lift.",
                    "Confirm the result with euler.multiblock."));
        }
    }

    private static Optional<SectionPressure> target(Problem problem, RunContext run) {
        Settings options = problem.options();
        if (options.has(TARGET) && options.has(TARGET_FILE)) {
            throw new InputException(options.fault(TARGET, "There are two targets.", "Give target or targetFile."));
        }
        if (options.has(TARGET_FILE)) {
            return Optional.of(ReadContext.detached(Path.of(""), run.services(), run::report)
                    .read(options.file(TARGET_FILE), SectionPressure.class));
        }
        if (!options.has(TARGET)) {
            return Optional.empty();
        }
        SectionPressure target = new SectionPressure(Arrays.stream(options.table(TARGET))
                .map(row -> new SectionPressure.Tap(row[0], row[1]))
                .toList());
        target.fault().ifPresent(cause -> {
            throw new InputException(options.fault(
                    TARGET, cause, "List x/c and Cp from the upper trailing edge round the nose to the lower one."));
        });
        return Optional.of(target);
    }

    private static boolean isViscous(Problem problem) {
        return problem.options().flag(BoundaryLayer.VISCOUS.name());
    }
}
