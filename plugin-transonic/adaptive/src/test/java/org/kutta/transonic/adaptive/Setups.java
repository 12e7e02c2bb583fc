package org.kutta.transonic.adaptive;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kutta.api.Services;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Reference;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Option;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.airfoil.NacaFamily;
import org.kutta.geometry.part.WingType;
import org.kutta.geometry.shape.ImportedSurface;
import org.kutta.geometry.solid.SolidsProvider;
import org.kutta.geometry.surface.SurfaceModelProvider;

/** Small problems, solved outside a framework. */
final class Setups {
    private static final Services SERVICES =
            Services.of(new NacaFamily(), new SurfaceModelProvider(), new SolidsProvider());
    static final RunContext RUN = RunContext.detached(new SurfaceModelProvider(), new SolidsProvider());
    private static final ReadContext READING = ReadContext.detached(Path.of("."), SERVICES, note -> {});

    private Setups() {}

    /** Returns a spheroid of unit diameter as three networks, of which the second is the "middle". */
    static Part spheroid(double length) {
        List<Network> networks = new ArrayList<>();
        for (String name : List.of("nose", "middle", "tail")) {
            int first = 12 * networks.size();
            PointGrid grid = new PointGrid(13, 13, (row, column) -> {
                double along = Math.PI * (first + row) / 36;
                double radius = (first + row) % 36 == 0 ? 0 : 0.5 * Math.sin(along);
                double angle = Math.PI * column / 12;
                return new Vec3(
                        0.5 * length * (1 - Math.cos(along)),
                        column == 12 ? 0 : radius * Math.sin(angle),
                        -radius * Math.cos(angle));
            });
            networks.add(new Network(name, "body", name, Network.Role.WALL, grid, true));
        }
        return new ImportedSurface("body", new SurfaceModel(networks, List.of(), true));
    }

    static Part wing() {
        WingType type = new WingType();
        List<Option> keys = type.options().stream()
                .filter(option -> option.name().equals("sections"))
                .findFirst()
                .orElseThrow()
                .children();
        List<Settings> sections = Stream.of(Vec3.ZERO, new Vec3(0.5, 1, 0))
                .map(nose -> Settings.of(keys, Map.of("leadingEdge", nose, "chord", 1.0)))
                .toList();
        return type.build(
                "wing", Settings.of(type.options(), Map.of("airfoil", "naca0012", "sections", sections)), READING);
    }

    static Boundary onMiddle(BoundaryType type, String key, double value) {
        return new Boundary("body", "middle", type.id(), Settings.of(type.options(), Map.of(key, value)));
    }

    static Problem problem(Part part, Flow flow, Map<String, ?> options, Boundary... boundaries) {
        Map<String, Object> all = new HashMap<>(Map.of(Keys.CELLS, 4000, Keys.GRIDS, 2, "sections", List.of(0.0)));
        all.putAll(options);
        return new Problem(
                Geometry.of(part),
                flow,
                Reference.UNIT,
                List.of(boundaries),
                Settings.of(List.of(Keys.options()), all),
                Map.of());
    }

    static Result solve(Problem problem) {
        return new AdaptiveSolver().solve(problem, RUN);
    }
}
