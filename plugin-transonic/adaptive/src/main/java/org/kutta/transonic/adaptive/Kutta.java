package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.geometry.cut.CutCells;
import org.kutta.transonic.core.Skin;

/**
 * The equation of each station: the air leaves both sides of the trailing edge at one pressure. The potential is read on each
 * surface at two points ahead of the edge, and carried to it at the speed of that pressure. The load falls as the square root of
 * the distance from the edge, so the two readings are extrapolated with the power 3/2.
 */
final class Kutta {
    private static final double AHEAD = 1.25;

    /** The second reading is this many times as far ahead, and the extrapolation goes on by a share of their difference. */
    private static final double FURTHER = 2.5;

    private static final double ONWARD = 1 / (Math.pow(FURTHER, 1.5) - 1);

    /** The potential of one side at the edge, but for that speed's part: a form, a constant, and the element that gives the pressure. */
    private record Tap(Form form, double constant, int element) {}

    private record Mixed(int unknown, int upper, int lower, double factor) {}

    private final Model model;
    private final Elements elements;
    private final Zones zones;
    private final Walls walls;
    private final List<Mixed> mixed = new ArrayList<>();

    Kutta(Model model, Elements elements, Zones zones, Walls walls) {
        this.model = model;
        this.elements = elements;
        this.zones = zones;
        this.walls = walls;
    }

    void addTo(Terms terms, Stations stations) {
        BitSet tapped = new BitSet();
        for (int n = 0; n < stations.list.size(); n++) {
            tapped.set(n, add(terms, stations.list.get(n), stations.unknown(n)));
        }
        // A station that is buried, or lost in a corner, takes the jump of the nearest that is not.
        for (int n = tapped.nextClearBit(0); n < stations.list.size(); n = tapped.nextClearBit(n + 1)) {
            Stations.Station own = stations.list.get(n);
            Skin.Strip strip = model.skin.strips().get(own.strip());
            Form equation = Form.of(stations.unknown(n));
            Form miss = tapped.stream()
                    .boxed()
                    .filter(other -> {
                        Skin.Strip its =
                                model.skin.strips().get(stations.list.get(other).strip());
                        return its.patch().equals(strip.patch()) && its.normal().dot(strip.normal()) > 0.5;
                    })
                    .min(Comparator.comparingDouble(
                            other -> stations.list.get(other).point().distance(own.point())))
                    .map(other -> equation.plus(-1, Form.of(stations.unknown(other))))
                    .orElse(equation);
            terms.add(equation, miss, model.chord / 100);
        }
    }

    /** Adds the difference of the two sides' speeds, where they have different air. */
    void addLagged(double[] constant, Densities flow) {
        for (Mixed edge : mixed) {
            constant[edge.unknown()] -= edge.factor() * flow.slip(edge.upper(), edge.lower());
        }
    }

    private boolean add(Terms terms, Stations.Station station, int unknown) {
        Skin.Strip strip = model.skin.strips().get(station.strip());
        int leaf = elements.cells.tree().find(station.point());
        if (leaf < 0 || model.isBuried(station.point(), strip)) {
            return false;
        }
        double width = elements.cells.tree().box(leaf).size().x();
        List<Walls.Side> near = near(station.point().plus(-width, strip.downstream()), width);
        Optional<Tap> upper = extrapolated(near, station.point(), strip.downstream(), strip.normal(), width);
        Optional<Tap> lower = extrapolated(
                near, station.point(), strip.downstream(), strip.normal().times(-1), width);
        if (upper.isEmpty() || lower.isEmpty()) {
            return false;
        }
        Form equation = Form.of(unknown);
        terms.add(
                equation,
                equation.plus(-1, upper.get().form()).plus(1, lower.get().form()),
                width);
        terms.constant[unknown] -= width * (upper.get().constant() - lower.get().constant());
        if (!zones.at(upper.get().element()).equals(zones.at(lower.get().element()))) {
            mixed.add(new Mixed(
                    unknown,
                    upper.get().element(),
                    lower.get().element(),
                    AHEAD * (1 + ONWARD * (1 - FURTHER)) * width * width));
        }
        return true;
    }

    private Optional<Tap> extrapolated(List<Walls.Side> near, Vec3 edge, Vec3 downstream, Vec3 normal, double width) {
        return tap(near, edge, downstream, normal, width, AHEAD * width)
                .flatMap(first -> tap(near, edge, downstream, normal, width, FURTHER * AHEAD * width)
                        .map(second -> new Tap(
                                Form.ZERO.plus(1 + ONWARD, first.form()).plus(-ONWARD, second.form()),
                                (1 + ONWARD) * first.constant() - ONWARD * second.constant(),
                                first.element())));
    }

    private Optional<Tap> tap(
            List<Walls.Side> near, Vec3 edge, Vec3 downstream, Vec3 normal, double width, double ahead) {
        Vec3 target = edge.plus(-ahead, downstream);
        Optional<Walls.Side> wall = near.stream()
                .filter(side -> side.normal().dot(normal) > 0.5 && side.patch().role() != Network.Role.BASE)
                .filter(side -> side.centre().minus(edge).dot(normal)
                        > -0.6 * edge.minus(side.centre()).dot(downstream))
                .min(Comparator.comparingDouble(side -> side.centre().distance(target)));
        if (wall.isPresent()) {
            // The surface may curve between the edge and the tap, so the step runs along the chord of it.
            Vec3 facing = wall.get().normal();
            Vec3 reached = target.plus(wall.get().centre().minus(target).dot(facing) / normal.dot(facing), normal);
            Vec3 step = reached.minus(edge).unit().times(ahead);
            Vec3 point = edge.plus(step);
            int found =
                    elements.cells.pieceAt(point.plus(0.1 * width, wall.get().normal()));
            int e = found >= 0 && zones.at(found).equals(zones.at(wall.get().element()))
                    ? found
                    : wall.get().element();
            return Optional.of(
                    new Tap(elements.value(e, point), zones.at(e).speed() * (ahead + model.stream.dot(step)), e));
        }
        // Behind a base there is no surface ahead of the edge, so the potential is mirrored in the base.
        Vec3 behind = edge.plus(ahead, downstream);
        int e = elements.cells.pieceAt(behind.plus(0.2 * width, normal));
        return near.stream()
                .filter(side -> e >= 0
                        && side.patch().role() == Network.Role.BASE
                        && side.centre().minus(edge).dot(normal) > 0)
                .findFirst()
                .map(base -> new Tap(
                        Form.ZERO.plus(-1, elements.value(e, behind)),
                        2 * walls.basePotential(e, edge)
                                + zones.at(e).speed() * ahead * (1 - model.stream.dot(downstream)),
                        e));
    }

    /** Returns the walls of the boxes round a point. */
    private List<Walls.Side> near(Vec3 point, double width) {
        CutCells cells = elements.cells;
        return IntStream.range(0, 125)
                .map(n -> cells.tree()
                        .find(point.plus(
                                0.7 * width, new Vec3(1.4 * (n % 5 - 2), n / 5 % 5 - 2, Math.floorDiv(n, 25) - 2))))
                .filter(leaf -> leaf >= 0)
                .distinct()
                .flatMap(leaf -> Arrays.stream(cells.piecesOf(leaf)))
                .flatMap(e -> Arrays.stream(walls.sidesOf.of(e)))
                .mapToObj(walls.sides::get)
                .toList();
    }
}
