package org.kutta.transonic.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.geometry.Network;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.numerics.loads.Coefficients;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.numerics.loads.Load;
import org.kutta.numerics.loads.PolygonMesh;
import org.kutta.numerics.loads.SectionCuts;
import org.kutta.numerics.loads.SpanTables;

/** The flow on the wetted surfaces of a vehicle, or of its starboard half, and the loads and tables that follow from it. */
public final class WallFlow {
    public static final Quantity MACH_MAX = Quantity.of("MachMax", "", "Greatest Mach number on the walls");

    /** The values that {@link #addLoads} gives. */
    public static final List<Quantity> VALUES = Stream.concat(
                    Coefficients.QUANTITIES.stream(), Stream.of(Quantity.CP_MIN, MACH_MAX))
            .toList();

    /** A convex piece of surface, counter-clockwise as seen from the flow. */
    public record Facet(Patch patch, List<Vec3> corners, State state) {
        /** Tells whether it is a solid surface, and not the face of an engine or a base. */
        public boolean isWall() {
            return patch.role() != Network.Role.BASE && !patch.is(BoundaryType.FAN_FACE);
        }
    }

    private final Problem problem;
    private final List<Facet> facets;
    private final boolean half;

    public WallFlow(Problem problem, List<Facet> facets, boolean half) {
        this.problem = problem;
        this.facets = facets;
        this.half = half;
    }

    public List<Facet> facets() {
        return facets;
    }

    /** Returns the pressure loads on the whole vehicle. */
    public Map<ComponentLoads.Surface, Load> loads() {
        Map<ComponentLoads.Surface, Load> loads = new LinkedHashMap<>();
        for (Facet facet : facets) {
            Load load = Load.at(
                    Polygons.centroid(facet.corners()),
                    Polygons.area(facet.corners()).times(-facet.state().cp()));
            Patch patch = facet.patch();
            loads.merge(new ComponentLoads.Surface(patch.part(), patch.tag(), patch.loaded()), load, Load::plus);
        }
        if (half) {
            loads.replaceAll((surface, load) -> load.plus(load.mirrored()));
        }
        return loads;
    }

    /** Adds the {@link #VALUES} and the table of components, from loads such as {@link #loads()}. */
    public void addLoads(Result.Builder result, Map<ComponentLoads.Surface, Load> loads) {
        List<Double> values = Coefficients.of(ComponentLoads.total(loads), problem.flow(), problem.reference())
                .values();
        for (int n = 0; n < values.size(); n++) {
            result.value(Coefficients.QUANTITIES.get(n), values.get(n));
        }
        walls().mapToDouble(facet -> facet.state().cp()).min().ifPresent(cp -> result.value(Quantity.CP_MIN, cp));
        walls().mapToDouble(facet -> facet.state().mach()).max().ifPresent(mach -> result.value(MACH_MAX, mach));
        result.table(ComponentLoads.bySurface(loads, problem));
    }

    /** Adds the tables of span load, section loads and section pressures, given the jump of each strip. */
    public void addSections(Result.Builder result, List<Skin.Strip> strips, double[] jumps) {
        SpanTables tables = new SpanTables(problem);
        Map<String, List<SpanTables.Station>> stations = new LinkedHashMap<>();
        for (int n = 0; n < jumps.length; n++) {
            Skin.Strip strip = strips.get(n);
            Vec3 bound = strip.from().minus(strip.to());
            if (strip.patch().role() == Network.Role.WAKE
                    && !(half && strip.middle().y() < 0)
                    && sheds(strip.patch())) {
                List<SpanTables.Station> part =
                        stations.computeIfAbsent(strip.patch().part(), added -> new ArrayList<>());
                part.add(new SpanTables.Station(strip.middle(), bound, jumps[n]));
                if (half) {
                    part.add(new SpanTables.Station(strip.middle().mirrored(), bound, jumps[n]));
                }
            }
        }
        stations.forEach((part, list) -> {
            list.sort(Comparator.comparingDouble(station -> station.point().y()));
            tables.addCirculation(part, list);
        });
        List<SectionCuts.Facet> pressures = walls().map(facet -> new SectionCuts.Facet(
                        facet.patch().sectionName(),
                        facet.corners(),
                        facet.state().cp()))
                .toList();
        new SectionCuts(problem, pressures, half).addTo(tables);
        tables.addTo(result);
    }

    /** Adds the mesh {@code surface}. */
    public void addMesh(Result.Builder result) {
        PolygonMesh polygons = new PolygonMesh();
        whole().forEach(facet -> polygons.add(facet.corners(), facet.state().values()));
        polygons.addTo(result, "surface", FieldMesh.Kind.SURFACE, State.COLUMNS);
    }

    /** Returns the facets of both halves. */
    public Stream<Facet> whole() {
        return !half
                ? facets.stream()
                : facets.stream()
                        .flatMap(facet -> Stream.of(
                                facet,
                                new Facet(
                                        facet.patch(),
                                        Polygons.reversed(facet.corners().stream()
                                                .map(Vec3::mirrored)
                                                .toList()),
                                        facet.state().mirrored())));
    }

    /** A cowl's jump holds an arbitrary constant once it is powered, and makes no span load in any case. */
    private boolean sheds(Patch wake) {
        return problem.geometry()
                .part(wake.part())
                .filter(part -> part.type().equals("nacelle"))
                .isEmpty();
    }

    private Stream<Facet> walls() {
        return facets.stream().filter(Facet::isWall);
    }
}
