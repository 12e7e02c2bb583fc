package org.kutta.panel.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.panel.core.model.SingularityModel;

/** The distinct corners of a model's patches. A field of vectors on them is a flat array of x, y and z. */
final class Points {
    /** The panels beside a junction follow it over this fraction of its length. */
    private static final double BLEND = 0.6;

    final SingularityModel model;
    final List<Vec3> places = new ArrayList<>();
    private final Map<Vec3, Integer> indices = new HashMap<>();
    private final int[] corners;
    private final BitSet solid;
    private final double rounding;

    Points(SingularityModel model) {
        this.model = model;
        networks()
                .forEach(network -> network.grid()
                        .points()
                        .forEach(point -> indices.computeIfAbsent(point.plus(Vec3.ZERO), added -> {
                            places.add(added);
                            return places.size() - 1;
                        })));
        corners = model.patches().stream()
                .flatMap(patch -> patch.shape().corners().stream())
                .mapToInt(this::index)
                .toArray();
        solid = of(network -> true);
        Vec3 first = places.get(solid.nextSetBit(0));
        rounding = 1e-7
                * solid.stream()
                        .mapToDouble(k -> places.get(k).distance(first))
                        .max()
                        .orElse(0);
    }

    List<Network> networks() {
        return model.layout().model().networks();
    }

    /** Adding zero clears the sign of −0. */
    int index(Vec3 point) {
        return Objects.requireNonNull(indices.get(point.plus(Vec3.ZERO)));
    }

    int corner(int patch, int corner) {
        return corners[4 * patch + corner];
    }

    boolean coincide(Vec3 a, Vec3 b) {
        return a.distance(b) <= rounding;
    }

    /** Returns the points of some of the networks that are not wakes. */
    BitSet of(Predicate<Network> chosen) {
        BitSet set = new BitSet();
        networks().stream()
                .filter(network -> !network.role().isWake() && chosen.test(network))
                .forEach(network -> network.grid().points().forEach(point -> set.set(index(point))));
        return set;
    }

    /** Has the surfaces that join the moved ones follow them, less with distance from the junction. */
    void blend(double[] field, Predicate<Network> moved) {
        BitSet own = of(moved);
        for (String part : networks().stream().map(Network::part).distinct().toList()) {
            BitSet others = of(network -> network.part().equals(part) && !moved.test(network));
            int[] junction = own.stream()
                    .filter(k -> others.get(k)
                            || others.stream().anyMatch(other -> coincide(places.get(k), places.get(other))))
                    .toArray();
            if (junction.length > 0) {
                double[] x = Arrays.stream(junction)
                        .mapToDouble(k -> places.get(k).x())
                        .sorted()
                        .toArray();
                double girth = Arrays.stream(junction)
                        .mapToDouble(k -> places.get(k).distance(places.get(junction[0])))
                        .max()
                        .orElse(0);
                double reach = BLEND * Math.max(x[x.length - 1] - x[0], 0.25 * girth) + rounding;
                others.stream()
                        .filter(k -> !own.get(k))
                        .forEach(
                                k -> near(field, junction, places.get(k), reach).store(field, k));
            }
        }
    }

    /** Shepard's interpolation, which fades to nothing at a distance. */
    private Vec3 near(double[] field, int[] junction, Vec3 place, double reach) {
        Vec3 sum = Vec3.ZERO;
        double total = 0;
        double nearest = reach;
        for (int k : junction) {
            double distance = places.get(k).distance(place);
            double weight = Math.pow(reach / (distance + rounding), 4);
            sum = sum.plus(weight, Vec3.at(field, k));
            total += weight;
            nearest = Math.min(nearest, distance);
        }
        double t = nearest / reach;
        return sum.times((1 - t * t * (3 - 2 * t)) / total);
    }

    /** Keeps a half model's points in its plane of symmetry, and has the wakes follow the edges that they leave. */
    void finish(double[] field) {
        solid.stream()
                .filter(k -> model.mirrored() && Math.abs(places.get(k).y()) <= rounding)
                .forEach(k -> field[3 * k + 1] = 0);
        BitSet known = (BitSet) solid.clone();
        for (Network wake :
                networks().stream().filter(network -> network.role().isWake()).toList()) {
            PointGrid grid = wake.grid();
            for (int k = 0; k < grid.rows() * grid.columns(); k++) {
                int row = k % grid.rows();
                int own = index(grid.point(row, k / grid.rows()));
                if (!known.get(own)) {
                    int nearest = nearest(known, places.get(own));
                    boolean joined = row == 0 || coincide(places.get(own), places.get(nearest));
                    Vec3.at(field, joined ? nearest : index(grid.point(row - 1, k / grid.rows())))
                            .store(field, own);
                    known.set(own);
                }
            }
        }
    }

    private int nearest(BitSet among, Vec3 place) {
        int best = among.nextSetBit(0);
        double least = Double.POSITIVE_INFINITY;
        for (int k = best; k >= 0; k = among.nextSetBit(k + 1)) {
            double distance = places.get(k).distance(place);
            if (distance < least) {
                least = distance;
                best = k;
            }
        }
        return best;
    }
}
