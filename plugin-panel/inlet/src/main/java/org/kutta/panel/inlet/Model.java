package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.vortex.VortexSegments;
import org.kutta.panel.core.analysis.PanelOptions;
import org.kutta.panel.core.influence.Carrier;
import org.kutta.panel.core.influence.CurvedInfluences;
import org.kutta.panel.core.influence.CurvedPanel;
import org.kutta.panel.core.influence.Form;

/**
 * The singularities of an inlet, from which its fundamental flows follow. Those are a unit stream along each axis, a unit suction
 * for each mass flow, and a unit circulation on each lifting strip, in that order. The tiles' sources are the variables after
 * them. It equals only itself.
 */
final class Model {
    private static final int RING_SEGMENTS = 180;

    final Surface surface;
    final List<Vec3> streams;
    final List<Pump> pumps = new ArrayList<>();
    final Circulation circulation;
    final List<List<CurvedPanel>> wakes = new ArrayList<>();
    private final Keys.Vorticity vorticity;

    /** For each strip that draws a mass flow: the fundamental of its suction, signed so that its inside is the faster. */
    private final Map<Network, Form> suction = new HashMap<>();

    private final Map<Network, Double> girths = new HashMap<>();
    private final CurvedInfluences influences;

    /**
     * What draws one mass flow through one ring: the ring's own vorticity, or a ring vortex.
     *
     * @param demand its place among the problem's
     */
    record Pump(int demand, Ring ring, Optional<VortexSegments> vortex) {}

    private record Key(
            Geometry geometry,
            List<String> wakes,
            boolean whole,
            Map<String, Object> panelling,
            List<List<Object>> pumps) {}

    private Model(Problem problem, List<Demand> demands, Key key, RunContext run) {
        Settings options = problem.options();
        SurfaceModel given = withRoles(
                problem,
                run.view(
                        problem.geometry(),
                        new SurfaceModel.Request(Resolution.of(options).refinement(), Vec3.X)));
        SurfaceModel model = key.whole() ? given.whole() : given;
        Predicate<Network> generated = wall -> problem.geometry()
                .part(wall.part())
                .filter(part -> !part.type().equals("mesh"))
                .isPresent();
        surface = new Surface(
                Walls.of(model, run::report).stream()
                        .map(wall -> generated.test(wall) ? Lips.refined(wall) : wall)
                        .toList(),
                model.mirrored(),
                options.choice(Keys.PANELS.name(), Keys.Panels.class) == Keys.Panels.CURVED);
        vorticity = options.choice(Keys.VORTICITY.name(), Keys.Vorticity.class);
        streams = model.mirrored() ? List.of(Vec3.X, Vec3.Z) : List.of(Vec3.X, Vec3.Y, Vec3.Z);
        for (int k = 0; k < demands.size(); k++) {
            addPumps(k, demands);
        }
        circulation = new Circulation(surface, streams.size() + pumps.size());
        WakeLines lines = new WakeLines(
                surface,
                model.networks().stream()
                        .filter(network -> network.role() == Network.Role.WAKE)
                        .toList(),
                options.choice(Keys.WAKES.name(), Keys.Wakes.class));
        for (Strip strip : circulation.strips) {
            wakes.add(lines.panels(strip));
            lines.requireClear(strip, wakes.get(wakes.size() - 1));
        }
        influences = new CurvedInfluences(carriers(), fundamentals() + surface.tiles.size(), surface.mirrored);
    }

    /**
     * Returns the model of a problem, which the points of a run share.
     *
     * @throws InputException if its surface or its ducts are faulty
     */
    static Model of(Problem problem, List<Demand> demands, RunContext run) {
        Map<String, Object> panelling = new HashMap<>(problem.options().values());
        panelling
                .keySet()
                .retainAll(Stream.of(Resolution.OPTION, Keys.PANELS, Keys.VORTICITY, Keys.WAKES)
                        .map(Option::name)
                        .toList());
        Key key = new Key(
                problem.geometry(),
                problem.boundaries().stream()
                        .map(boundary -> boundary.key() + " " + boundary.type())
                        .toList(),
                problem.flow().beta() != 0 || !problem.options().flag(Keys.SYMMETRY.name()),
                panelling,
                demands.stream()
                        .map(demand -> List.of(
                                demand.section().text(Keys.DUCT),
                                demand.section().values().getOrDefault("inner", ""),
                                demand.section().values().getOrDefault("ring", "")))
                        .toList());
        return run.shared(key, Model.class, () -> new Model(problem, demands, key, run));
    }

    private static SurfaceModel withRoles(Problem problem, SurfaceModel model) {
        Map<String, Network.Role> roles =
                Map.of(BoundaryType.WAKE.id(), Network.Role.WAKE, BoundaryType.BASE.id(), Network.Role.BASE);
        List<Network> networks = model.networks().stream()
                .map(network -> Boundary.find(problem.boundaries(), network.part(), network.surface())
                        .map(boundary -> roles.get(boundary.type()))
                        .filter(role -> !network.role().isWake())
                        .map(role -> new Network(
                                network.name(), network.part(), network.surface(), role, network.grid(), false))
                        .orElse(network))
                .toList();
        return new SurfaceModel(networks, model.meshes(), model.mirrored());
    }

    /**
     * Returns the rings that a key of a section names.
     *
     * @throws InputException if it names no wall
     */
    List<Ring> rings(Settings section, String key) {
        PanelOptions.requireSurface(
                section.text(key), new SurfaceModel(surface.walls, List.of(), false), section.origin(key));
        return Ring.of(section.text(key), surface);
    }

    /** A passage between two rings is drawn by the outer one, or by the inner if the outer draws another flow. */
    private void addPumps(int demand, List<Demand> demands) {
        Settings section = demands.get(demand).section();
        boolean taken = IntStream.range(0, demands.size())
                .filter(other -> other < demand
                        || (other > demand && !demands.get(other).section().has("inner")))
                .mapToObj(other -> demands.get(other).section())
                .anyMatch(other -> !other.has("ring") && other.text(Keys.DUCT).equals(section.text(Keys.DUCT)));
        for (Ring ring : rings(section, Keys.DUCT)) {
            if (section.has("ring")) {
                pumps.add(new Pump(demand, ring, Optional.of(ringVortex(ring, section.group("ring")))));
                continue;
            }
            Ring drawing = taken ? FluxSection.inner(this, section, ring).orElse(ring) : ring;
            List<Strip> strips = drawing.walls().stream()
                    .flatMap(wall -> Strip.of(wall).stream())
                    .toList();
            if (strips.isEmpty() || strips.stream().anyMatch(strip -> suction.containsKey(strip.wall()))) {
                throw new InputException(section.fault(
                        Keys.DUCT,
                        "'" + drawing.key()
                                + (strips.isEmpty()
                                        ? "' has no network that runs round a lip, to carry the suction."
                                        : "' already draws a mass flow."),
                        "Name another duct, or give this mass flow a 'ring' vortex."));
            }
            double girth = strips.stream()
                    .mapToDouble(strip -> strip.left().length())
                    .average()
                    .orElseThrow();
            for (Strip strip : strips) {
                Surface.Tile last = surface.tiles.get(surface.tile(strip.wall(), strip.rows() * 3 / 4, strip.column()));
                suction.put(
                        strip.wall(),
                        Form.of(streams.size() + pumps.size())
                                .times(-Math.signum(last.normal()
                                        .dot(drawing.radial(last.panel().centre())))));
                girths.put(strip.wall(), girth);
            }
            pumps.add(new Pump(demand, ring, Optional.empty()));
        }
    }

    private static VortexSegments ringVortex(Ring ring, Settings vortex) {
        List<Vec3> points = IntStream.rangeClosed(0, RING_SEGMENTS)
                .mapToObj(k -> ring.axis()
                        .plus(vortex.number("x"), Vec3.X)
                        .plus(vortex.number("radius"), Vec3.Y.rotated(Vec3.X.times(2 * Math.PI * k / RING_SEGMENTS))))
                .toList();
        return new VortexSegments(points.subList(0, RING_SEGMENTS), points.subList(1, RING_SEGMENTS + 1));
    }

    int fundamentals() {
        return streams.size() + pumps.size() + circulation.strips.size();
    }

    /** Returns the jump in speed across a strip's wake, from its first side to its last: that of the jet that it bounds. */
    Form jet(Strip strip) {
        return suction.getOrDefault(strip.wall(), Form.ZERO);
    }

    /** The tiles come first, in their order. */
    private List<Carrier> carriers() {
        List<Carrier> carriers = new ArrayList<>();
        for (int tile = 0; tile < surface.tiles.size(); tile++) {
            carriers.add(new Carrier(
                    surface.panel(tile), surface.sources(tile, fundamentals()), Carrier.Shapes.NONE, List.of()));
        }
        List<Form> none = List.of(Form.ZERO, Form.ZERO, Form.ZERO);
        for (Network wall : suction.keySet()) {
            Strip.of(wall).stream().filter(strip -> !strip.lifts()).forEach(strip -> addBound(strip, none, carriers));
        }
        for (int k = 0; k < circulation.strips.size(); k++) {
            Strip strip = circulation.strips.get(k);
            addBound(strip, circulation.across(k), carriers);
            addWake(
                    wakes.get(k),
                    Stream.concat(circulation.across(k).stream(), Stream.of(jet(strip)))
                            .toList(),
                    carriers);
        }
        for (Circulation.Bridge bridge : circulation.bridges) {
            List<Vec3> left = bridge.left().points();
            List<CurvedPanel> panels = Fitting.panels(
                    new PointGrid(
                            left.size(),
                            2,
                            (row, column) -> column == 0
                                    ? left.get(row)
                                    : bridge.right().points().get(row)),
                    surface.curved);
            for (int row = 0; row < panels.size(); row++) {
                carriers.add(bound(
                        panels.get(row),
                        List.of(),
                        bridge.strip(),
                        bridge.left(),
                        bridge.right(),
                        row,
                        Collections.nCopies(3, bridge.circulation())));
            }
        }
        return carriers;
    }

    private void addBound(Strip strip, List<Form> across, List<Carrier> carriers) {
        for (int row = 0; row < strip.rows(); row++) {
            int tile = surface.tile(strip.wall(), row, strip.column());
            carriers.set(
                    tile,
                    bound(
                            surface.panel(tile),
                            carriers.get(tile).sources(),
                            strip,
                            strip.left(),
                            strip.right(),
                            row,
                            across));
        }
    }

    /**
     * With t as the fraction of the way round the section, the doublet is Γ(u) t or Γ(u) (3t² − 2t³) (NASA CR-174975, section 2.6).
     * Suction is a uniform vorticity of a half on each side, so that the two make up the jet's.
     */
    private Carrier bound(
            CurvedPanel panel,
            List<Form> sources,
            Strip strip,
            Strip.Line left,
            Strip.Line right,
            int row,
            List<Form> across) {
        double t0 = left.fractions().get(row);
        double t1 = right.fractions().get(row);
        double t2 = right.fractions().get(row + 1);
        double t3 = left.fractions().get(row + 1);
        double warp = 0.25 * (t0 - t1 + t2 - t3);
        double half = 0.5 * girths.getOrDefault(strip.wall(), 0.0);
        boolean parabolic = vorticity == Keys.Vorticity.PARABOLIC;
        Carrier.Shapes shapes = (u, v, out) -> {
            double byU = 0.25 * (t1 - t0 + t2 - t3) + warp * v;
            double byV = 0.25 * (t3 - t0 + t2 - t1) + warp * u;
            double t = 0.25 * (t0 + t1 + t2 + t3) + byU * u + (byV - warp * u) * v;
            double slope = parabolic ? 6 * t * (1 - t) : 1;
            spanwise(u, parabolic ? t * t * (3 - 2 * t) : t, slope * byU, slope * byV, out);
            out[6] = half * byU;
            out[7] = half * byV;
        };
        return new Carrier(
                panel,
                sources,
                shapes,
                Stream.concat(across.stream(), Stream.of(jet(strip)).filter(jet -> jet.size() > 0))
                        .toList());
    }

    /** Writes the slopes of a function times each of the three parabolas in u. */
    private static void spanwise(double u, double value, double byU, double byV, double[] out) {
        double left = 0.5 * u * (u - 1);
        double right = left + u;
        out[0] = (u - 0.5) * value + left * byU;
        out[1] = left * byV;
        out[2] = -2 * u * value + (1 - u * u) * byU;
        out[3] = (1 - u * u) * byV;
        out[4] = (u + 0.5) * value + right * byU;
        out[5] = right * byV;
    }

    /** A jet's doublet is the distance along the wake. */
    private static void addWake(List<CurvedPanel> wake, List<Form> doublets, List<Carrier> carriers) {
        double ahead = 0;
        for (CurvedPanel panel : wake) {
            double left = panel.corners().get(0).distance(panel.corners().get(3));
            double right = panel.corners().get(1).distance(panel.corners().get(2));
            double lead = ahead;
            carriers.add(new Carrier(
                    panel,
                    List.of(),
                    (u, v, out) -> {
                        spanwise(u, 1, 0, 0, out);
                        out[6] = 0.5 * lead + 0.25 * (right - left) * (1 + v);
                        out[7] = 0.25 * (left + right + (right - left) * u);
                    },
                    doublets));
            ahead += right - left;
        }
    }

    /**
     * Returns the velocities of every variable at a block of points, by variable, axis and point. Those of the fundamentals are
     * their onset flows, before any sources answer them.
     *
     * @param firstTile if the points are the centres of consecutive tiles, the first; otherwise negative
     */
    double[][][] velocities(List<Vec3> points, int firstTile, RunContext run) {
        double[][][] velocities = influences.at(points, firstTile, run);
        for (int i = 0; i < points.size(); i++) {
            for (int k = 0; k < streams.size() + pumps.size(); k++) {
                Vec3 velocity = k < streams.size()
                        ? streams.get(k)
                        : ofRingVortex(pumps.get(k - streams.size()), points.get(i));
                velocities[k][0][i] += velocity.x();
                velocities[k][1][i] += velocity.y();
                velocities[k][2][i] += velocity.z();
            }
        }
        return velocities;
    }

    private Vec3 ofRingVortex(Pump pump, Vec3 point) {
        if (pump.vortex().isEmpty()) {
            return Vec3.ZERO;
        }
        double[] circulations = new double[RING_SEGMENTS];
        Arrays.fill(circulations, surface.size);
        Vec3 own = VortexSegments.sum(pump.vortex().get().velocities(point, 0), circulations);
        return surface.mirrored && pump.ring().copies() == 2
                ? own.plus(VortexSegments.sum(pump.vortex().get().velocities(point.mirrored(), 0), circulations)
                        .mirrored())
                : own;
    }
}
