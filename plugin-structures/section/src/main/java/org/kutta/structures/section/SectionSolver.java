package org.kutta.structures.section;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.structures.core.model.Outlines;
import org.kutta.structures.core.section.Region;
import org.kutta.structures.core.section.SectionAnalysis;
import org.kutta.structures.core.section.SectionMesh;
import org.kutta.structures.core.section.Walls;
import org.osgi.service.component.annotations.Component;

/** The constants of beam cross-sections, by finite elements. */
@Component(service = Solver.class)
public final class SectionSolver implements Solver {
    static final String ID = "structures.section";

    private static final String SPANS = "spans";

    /** Cells in a mesh at medium resolution. */
    private static final int CELLS = 800;

    private record Constant(Quantity quantity, ToDoubleFunction<SectionAnalysis> value) {
        Constant(String name, String unit, String description, ToDoubleFunction<SectionAnalysis> value) {
            this(Quantity.of(name, unit, description), value);
        }
    }

    private static final List<Constant> CONSTANTS = List.of(
            new Constant("area", "m2", "Area of the material", SectionAnalysis::area),
            new Constant(
                    "centroidX",
                    "m",
                    "x of the centroid",
                    section -> section.centroid().x()),
            new Constant(
                    "centroidZ",
                    "m",
                    "z of the centroid",
                    section -> section.centroid().z()),
            new Constant("flapInertia", "m4", "Integral of z² about the centroid", SectionAnalysis::flapInertia),
            new Constant("lagInertia", "m4", "Integral of x² about the centroid", SectionAnalysis::lagInertia),
            new Constant("productInertia", "m4", "Integral of xz about the centroid", SectionAnalysis::productInertia),
            new Constant("majorInertia", "m4", "Greater principal inertia", section -> principal(section, 1)),
            new Constant("minorInertia", "m4", "Lesser principal inertia", section -> principal(section, -1)),
            new Constant(
                    "principalAngle",
                    "deg",
                    "From x towards z, of the section's long axis",
                    SectionSolver::principalAngle),
            new Constant("torsionConstant", "m4", "Saint-Venant's J", SectionAnalysis::torsionConstant),
            new Constant(
                    "shearCentreX",
                    "m",
                    "x of the shear centre",
                    section -> section.shearCentre().x()),
            new Constant(
                    "shearCentreZ",
                    "m",
                    "z of the shear centre",
                    section -> section.shearCentre().z()),
            new Constant(
                    "warpingConstant",
                    "m6",
                    "Integral of the warping squared, about the shear centre",
                    SectionAnalysis::warpingConstant));

    private static final Description DESCRIPTION = Description.of(
                    ID,
                    "Inertias, torsion constant, shear centre and warping of solid and multicell sections, by finite elements.")
            .withCitation("NASA CR-185277, volume II, 1986")
            .withPartTypes(SectionPart.TYPE, "wing", Propeller.TYPE)
            .withAutomaticFor(SectionPart.TYPE)
            .withBoundaryTypes(BoundaryType.WALL, BoundaryType.ROTOR, BoundaryType.SUPPORT)
            .withFlowFeatures(Flow.Feature.values())
            .withOptions(Stream.concat(
                            Stream.of(
                                    Resolution.OPTION,
                                    Option.numbers(
                                                    SPANS,
                                                    Dimension.NONE,
                                                    "Where to cut wings and blades, from 0 at the root to 1 at the tip.")
                                            .within(Range.closed(0, 1))),
                            Walls.OPTIONS.stream())
                    .toArray(Option[]::new))
            .withValues(CONSTANTS.stream().map(Constant::quantity).toList());

    /** A region to analyse, with its span if it is cut from a wing or blade. */
    private record Cut(String part, OptionalDouble span, Region region) {}

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        List<Cut> cuts = cuts(problem, run);
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (cuts.isEmpty()) {
            diagnostics.add(Diagnostic.error(
                    "There is no section to analyse.",
                    "Add a section, a wing or a propeller, with at least one span to cut it at."));
        } else if (cuts.stream().allMatch(cut -> cut.span().isEmpty())) {
            Stream.of("skin", SPANS)
                    .filter(problem.options()::has)
                    .forEach(key -> diagnostics.add(problem.options()
                            .fault(
                                    key,
                                    "The option '" + key + "' is for wings and blades.",
                                    "Remove it. A section component has its own skin.")));
        }
        return new Assessment(diagnostics, 0.05 * cuts.size(), 20_000_000);
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        List<Cut> cuts = cuts(problem, run);
        double refinement = Resolution.of(problem.options()).refinement();
        SectionAnalysis[] sections = new SectionAnalysis[cuts.size()];
        run.parallel(
                sections.length,
                i -> sections[i] = new SectionAnalysis(cuts.get(i).region(), (int) (CELLS * refinement * refinement)));
        List<Quantity> columns = new ArrayList<>(List.of(
                Quantity.of("component", "", "Component"),
                Quantity.of("span", "", "From 0 at the root to 1 at the tip")));
        columns.addAll(DESCRIPTION.values());
        Table.Builder table = Table.builder("sections", "Section constants", columns);
        Result.Builder result = Result.builder();
        for (int i = 0; i < sections.length; i++) {
            Cut cut = cuts.get(i);
            SectionAnalysis section = sections[i];
            List<Object> row = new ArrayList<>(List.of(
                    cut.part(), cut.span().isPresent() ? (Object) cut.span().getAsDouble() : ""));
            CONSTANTS.forEach(constant -> row.add(constant.value().applyAsDouble(section)));
            table.row(row.toArray());
            result.mesh(mesh(i == 0 ? "section" : "section-" + (i + 1), section));
        }
        CONSTANTS.forEach(
                constant -> result.value(constant.quantity(), constant.value().applyAsDouble(sections[0])));
        return result.table(table.build()).build(Status.CONVERGED);
    }

    private static List<Cut> cuts(Problem problem, RunContext run) {
        Walls walls = Walls.of(problem.options());
        List<Cut> cuts = new ArrayList<>();
        for (Part part : problem.geometry().parts()) {
            if (part instanceof SectionPart section) {
                cuts.add(new Cut(part.name(), OptionalDouble.empty(), section.region()));
                continue;
            }
            Blade shape = Outlines.of(part, problem.geometry(), run).get(0);
            Outlines.requireThickness(part, shape, "Give it an airfoil.");
            if (!problem.options().has(SPANS)) {
                throw new InputException(
                        Diagnostic.error("There are no spans to cut it at.", "Give the option spans, such as [0, 0.5].")
                                .on(part.name()));
            }
            for (double span : problem.options().numbers(SPANS)) {
                BladeStation station = shape.at(span);
                cuts.add(new Cut(
                        part.name(),
                        OptionalDouble.of(span),
                        walls.fill(Region.outlineOf(station.outline(), station.chord()))));
            }
        }
        return cuts;
    }

    private static double principal(SectionAnalysis section, int sign) {
        double half = (section.lagInertia() - section.flapInertia()) / 2;
        return section.flapInertia() + half + sign * Math.hypot(half, section.productInertia());
    }

    /** Where the principal inertias are equal every axis is principal, and x is given. */
    private static double principalAngle(SectionAnalysis section) {
        double rounding = 1e-9 * principal(section, 1);
        double product = Math.abs(section.productInertia()) > rounding ? section.productInertia() : 0;
        return Math.toDegrees(Math.atan2(2 * product, section.lagInertia() - section.flapInertia() + rounding) / 2);
    }

    /** Draws each six-node triangle as four plain ones, in the plane y = 0. */
    private static FieldMesh mesh(String name, SectionAnalysis section) {
        SectionMesh mesh = section.mesh();
        int[] quarters = {0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5};
        int[] corners = IntStream.range(0, 12 * mesh.triangles())
                .map(i -> mesh.node(i / 12, quarters[i % 12]))
                .toArray();
        int nodes = mesh.nodes().size();
        return new FieldMesh(
                name,
                FieldMesh.Kind.SURFACE,
                mesh.nodes().stream()
                        .flatMapToDouble(node -> DoubleStream.of(node.x(), 0, node.z()))
                        .toArray(),
                IntStream.rangeClosed(0, corners.length / 3).map(i -> 3 * i).toArray(),
                corners,
                List.of(
                        new Field(
                                Quantity.of("warping", "m2", "Axial displacement for a unit twist rate"),
                                Field.Site.POINT,
                                1,
                                IntStream.range(0, nodes)
                                        .mapToDouble(section::warping)
                                        .toArray()),
                        new Field(
                                Quantity.of("shear", "1/m3", "Shear stress for a unit torque"),
                                Field.Site.POINT,
                                1,
                                IntStream.range(0, nodes)
                                        .mapToDouble(node -> section.shear(node) / section.torsionConstant())
                                        .toArray())));
    }
}
