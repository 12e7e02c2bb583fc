package org.kutta.optimizer.disc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kutta.api.InputException;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.design.Reshapable;
import org.kutta.api.design.Steerable;
import org.kutta.api.design.StripTable;
import org.kutta.api.design.WallSession;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.input.Node;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;

/**
 * What is to be designed, and with what.
 *
 * @param problem the flow solver's
 * @param table the target from a file
 */
record Brief(
        Solver solver,
        Steerable steerable,
        Problem problem,
        Reshapable part,
        Optional<StripTable> table,
        Settings options) {
    /** Reads and checks the options. */
    static Brief of(Problem own, RunContext run) {
        Settings options = own.options();
        Solver solver = run.services().variant(Solver.class, options.text(Keys.SOLVER));
        if (!(solver instanceof Steerable steerable)) {
            List<String> able = run.services().all(Solver.class).stream()
                    .filter(Steerable.class::isInstance)
                    .map(Solver::id)
                    .sorted()
                    .toList();
            throw new InputException(options.fault(
                    Keys.SOLVER,
                    solver.id() + " cannot be steered by a design.",
                    "Choose one of: " + String.join(", ", able) + "."));
        }
        if (options.has(Keys.TARGET)
                ? options.flag(Keys.ISOLATED)
                : !options.flag(Keys.ISOLATED) && !options.has(Keys.MACH_LIMIT)) {
            throw new InputException(options.fault(
                    Keys.TARGET,
                    "The design needs one target.",
                    "Give either target or isolated: true; machLimit goes with those, or alone."));
        }
        for (String key : List.of(Keys.SPAN, Keys.EXTENT)) {
            double[] ends = options.numbers(key);
            if (ends.length != 2 || ends[1] - ends[0] < 0.05) {
                throw new InputException(options.fault(
                        key, "It needs two rising fractions, at least 0.05 apart.", "Write it as [0.1, 0.9]."));
            }
        }
        Reshapable part = part(own);
        Optional<StripTable> table = Optional.of(Keys.TARGET)
                .filter(options::has)
                .map(options::file)
                .map(file ->
                        ReadContext.detached(file, run.services(), run::report).read(file, StripTable.class));
        if (part.isRing()
                && (options.isGiven(Keys.SPAN)
                        || table.filter(StripTable::hasLower).isPresent())) {
            throw new InputException(options.fault(
                    options.isGiven(Keys.SPAN) ? Keys.SPAN : Keys.TARGET,
                    "A cowl is designed all round, and only on its outside.",
                    "Leave out span, and the target's column for the lower side."));
        }
        return new Brief(
                solver, steerable, run.delegate(solver, own, solverOptions(options, solver)), part, table, options);
    }

    private static Node solverOptions(Settings options, Solver solver) {
        Node given = options.has(Keys.SOLVER_OPTIONS)
                ? options.tree(Keys.SOLVER_OPTIONS)
                : Node.of(Map.of(), options.origin());
        String resolution = Resolution.OPTION.name();
        if (!(given instanceof Node.Mapping mapping)
                || solver.description().options().stream()
                        .noneMatch(option -> option.name().equals(resolution))) {
            return given;
        }
        Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
        entries.putIfAbsent(resolution, Node.of(options.text(resolution), options.origin(resolution)));
        return new Node.Mapping(entries, mapping.origin());
    }

    private static Reshapable part(Problem problem) {
        Settings options = problem.options();
        List<Reshapable> able = problem.geometry().parts(Reshapable.class).stream()
                .filter(part -> part.ordinate(0.5, 0.3, true) > part.ordinate(0.5, 0.3, false))
                .toList();
        List<Reshapable> rings = able.stream().filter(Reshapable::isRing).toList();
        List<Reshapable> chosen = options.has(Keys.COMPONENT)
                ? able.stream()
                        .filter(part -> part.name().equals(options.text(Keys.COMPONENT)))
                        .toList()
                : rings.isEmpty() ? able : rings;
        if (chosen.size() != 1) {
            throw new InputException(options.fault(
                    Keys.COMPONENT,
                    "There is no one nacelle, wing or airfoil with thickness that is meant.",
                    able.isEmpty()
                            ? "Add one to the geometry."
                            : "Set component to one of: "
                                    + able.stream().map(Part::name).collect(Collectors.joining(", ")) + "."));
        }
        return chosen.get(0);
    }

    /** Returns the lines for a solver's faces. A flat or axisymmetric flow has one strip. */
    Strips strips(Reshapable shape, WallSession session) {
        boolean hasLower = !part.isRing() && table.map(StripTable::hasLower).orElse(true);
        int count = session.space() == VolumeGrid.Space.FULL ? options.integer(Keys.STRIPS) : 1;
        return new Strips(shape, count, options.numbers(Keys.SPAN), hasLower);
    }

    /** Returns the problem with another shape of the component, with or without the others. */
    Problem with(Reshapable shape, boolean isAlone) {
        List<Part> parts = problem.geometry().parts().stream()
                .filter(other -> !isAlone || other.name().equals(part.name()))
                .map(other -> other.name().equals(part.name()) ? shape : other)
                .toList();
        Geometry geometry = new Geometry(parts);
        List<Boundary> boundaries = problem.boundaries().stream()
                .filter(boundary -> geometry.part(boundary.part())
                        .filter(own ->
                                boundary.surface().isEmpty() || own.surfaces().contains(boundary.surface()))
                        .isPresent())
                .toList();
        return new Problem(
                geometry, problem.flow(), problem.reference(), boundaries, problem.options(), problem.inputs());
    }
}
