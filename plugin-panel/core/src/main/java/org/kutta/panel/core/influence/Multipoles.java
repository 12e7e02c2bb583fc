package org.kutta.panel.core.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.panel.core.influence.ClusterTree.Cluster;

/**
 * The subsonic influence of distant elements, by a fast multipole method (Greengard and Rokhlin, J. Comput. Phys. 73,
 * 1987) with Cartesian series and a dual tree traversal. Each element and each of its images is four Gauss points.
 */
final class Multipoles {
    /** Two clusters are apart if their radii sum to less than this fraction of their distance. */
    private static final double OPENING = 0.5;

    /** They must also leave a gap of this many radii of the largest panel, for Gauss's rule to hold. */
    private static final double LEAST_GAP = 3;

    private static final int LEAF = 32;
    private static final int POINTS = 4;
    private static final int STRENGTHS = Panel.MOST_NODES + Panel.SOURCE_TERMS;
    private static final int ITEMS_PER_TASK = 1000;
    private static final double GAUSS = 1 / Math.sqrt(3);

    private final List<Prepared> elements;
    private final List<Image> images;
    private final ClusterTree sources;
    private final ClusterTree targets;

    /** For each item of the tree's order: element × images + image. */
    private final int[] copies;

    /** For each item, the numbers of its nine doublet and three source strengths; −1 where it has none. */
    private final int[] numbers;

    /** The Gauss points' coordinates, and their normals times area / 4π and their image's sign. */
    private final double[][] points;

    private final double[][] areas;
    private final List<List<Cluster>> far = new ArrayList<>();
    private final List<List<Cluster>> near = new ArrayList<>();

    /** The strengths at a panel's Gauss points, as weights on its nodes. */
    private static final List<Panel.Sample> QUADRILATERAL =
            samples(Panel.quadrilateral(Vec3.ZERO, Vec3.X, Vec3.X.plus(Vec3.Y), Vec3.Y));

    private static final List<Panel.Sample> TRIANGLE = samples(Panel.triangle(Vec3.ZERO, Vec3.X, Vec3.Y));

    Multipoles(List<Prepared> elements, List<Image> images, ClusterTree targets) {
        this.elements = elements;
        this.images = images;
        this.targets = targets;
        int[] all = IntStream.range(0, elements.size() * images.size())
                .filter(copy -> image(copy).repeats(element(copy)))
                .toArray();
        sources = new ClusterTree(
                Arrays.stream(all)
                        .mapToObj(copy ->
                                image(copy).point(element(copy).panel().frame().origin()))
                        .toList(),
                Arrays.stream(all)
                        .mapToDouble(copy -> element(copy).panel().radius())
                        .toArray(),
                LEAF,
                Vec3.ZERO,
                0);
        copies = Arrays.stream(sources.order).map(item -> all[item]).toArray();
        numbers = new int[STRENGTHS * copies.length];
        Arrays.fill(numbers, -1);
        points = new double[3][POINTS * copies.length];
        areas = new double[3][POINTS * copies.length];
        for (int item = 0; item < copies.length; item++) {
            locate(item);
        }
        for (int k = 0; k < targets.clusters.size(); k++) {
            far.add(new ArrayList<>());
            near.add(new ArrayList<>());
        }
        pair(targets.root(), sources.root());
    }

    private static List<Panel.Sample> samples(Panel panel) {
        return IntStream.range(0, POINTS)
                .mapToObj(k -> panel.sample(u(k), v(k)))
                .toList();
    }

    private static double u(int point) {
        return point % 2 == 0 ? -GAUSS : GAUSS;
    }

    private static double v(int point) {
        return point < 2 ? -GAUSS : GAUSS;
    }

    private Element element(int copy) {
        return elements.get(copy / images.size()).element();
    }

    private Image image(int copy) {
        return images.get(copy % images.size());
    }

    private void locate(int item) {
        Element element = element(copies[item]);
        System.arraycopy(element.doublet(), 0, numbers, STRENGTHS * item, element.doublet().length);
        System.arraycopy(element.source(), 0, numbers, STRENGTHS * item + Panel.MOST_NODES, element.source().length);
        Panel panel = element.panel();
        Image image = image(copies[item]);
        for (int k = 0; k < POINTS; k++) {
            store(image.point(panel.point(u(k), v(k))), points, POINTS * item + k);
            store(
                    image.direction(panel.area(u(k), v(k))).times(image.sign() / (4 * Math.PI)),
                    areas,
                    POINTS * item + k);
        }
    }

    private static void store(Vec3 vector, double[][] components, int index) {
        components[0][index] = vector.x();
        components[1][index] = vector.y();
        components[2][index] = vector.z();
    }

    private void pair(Cluster target, Cluster source) {
        double distance = target.centre.distance(source.centre);
        double reach = target.radius + source.radius;
        if (reach < OPENING * distance && distance - reach > LEAST_GAP * source.largest) {
            far.get(target.index).add(source);
        } else if (target.isLeaf() && source.isLeaf()) {
            near.get(target.index).add(source);
        } else if (source.isLeaf() || (!target.isLeaf() && target.radius > source.radius)) {
            target.children.forEach(child -> pair(child, source));
        } else {
            source.children.forEach(child -> pair(target, child));
        }
    }

    /** Returns the elements that the series leave out at a leaf of the targets. */
    List<Schedule.Step> near(Cluster leaf) {
        BitSet found = new BitSet(elements.size() * images.size());
        for (Cluster source : near.get(leaf.index)) {
            for (int item = source.from; item < source.to; item++) {
                found.set(copies[item]);
            }
        }
        List<Schedule.Step> steps = new ArrayList<>();
        for (int copy = found.nextSetBit(0); copy >= 0; ) {
            int element = copy / images.size();
            int mask = 0;
            for (; copy >= 0 && copy / images.size() == element; copy = found.nextSetBit(copy + 1)) {
                mask |= 1 << (copy % images.size());
            }
            steps.add(new Schedule.Step(elements.get(element), mask));
        }
        return steps;
    }

    /** Returns, for each cluster of the targets, the series of the potential of the given strengths. */
    double[][] potential(double[] strengths, RunContext run) {
        double[][] loads = new double[4][POINTS * copies.length];
        forEachItem(run, item -> {
            boolean triangle = numbers[STRENGTHS * item + 3] < 0;
            for (int k = 0; k < POINTS; k++) {
                double[] weights = (triangle ? TRIANGLE : QUADRILATERAL).get(k).value();
                double doublet = 0;
                for (int node = 0; node < weights.length; node++) {
                    doublet += weights[node] * strengths[numbers[STRENGTHS * item + node]];
                }
                loads[0][POINTS * item + k] = charge(item, k, strengths);
                for (int axis = 0; axis < 3; axis++) {
                    loads[1 + axis][POINTS * item + k] = doublet * areas[axis][POINTS * item + k];
                }
            }
        });
        return series(loads, run);
    }

    /** Returns the series of the potential of a unit doublet on all closed surfaces. */
    double[][] enclosure(RunContext run) {
        double[][] loads = new double[4][POINTS * copies.length];
        for (int point = 0; point < loads[0].length; point++) {
            int copy = copies[point / POINTS];
            for (int axis = 0; axis < 3 && element(copy).encloses(); axis++) {
                loads[1 + axis][point] = image(copy).sign() * areas[axis][point];
            }
        }
        return series(loads, run);
    }

    /**
     * Returns the series of the sources' potential, and then of the three components of the vector potential ∬ n × ∇μ / R.
     * Like the near field, its curl leaves out the line vortices that cancel between panels.
     */
    List<double[][]> velocityPotentials(double[] strengths, RunContext run) {
        double[] charges = new double[POINTS * copies.length];
        double[][] vorticity = new double[3][charges.length];
        forEachItem(run, item -> {
            Element element = element(copies[item]);
            double[] nodal = Arrays.stream(element.doublet())
                    .mapToDouble(node -> strengths[node])
                    .toArray();
            for (int k = 0; k < POINTS; k++) {
                int point = POINTS * item + k;
                Vec3 gradient = image(copies[item])
                        .direction(element.panel().sample(u(k), v(k)).gradient(nodal));
                store(area(point).cross(gradient), vorticity, point);
                charges[point] = charge(item, k, strengths);
            }
        });
        return Stream.of(charges, vorticity[0], vorticity[1], vorticity[2])
                .map(load -> series(new double[][] {load}, run))
                .toList();
    }

    private Vec3 area(int point) {
        return new Vec3(areas[0][point], areas[1][point], areas[2][point]);
    }

    private double charge(int item, int k, double[] strengths) {
        int first = STRENGTHS * item + Panel.MOST_NODES;
        double source = numbers[first] < 0 ? 0 : strengths[numbers[first]];
        if (numbers[first + 1] >= 0 && (strengths[numbers[first + 1]] != 0 || strengths[numbers[first + 2]] != 0)) {
            Panel panel = element(copies[item]).panel();
            Vec3 at = panel.frame().local(panel.point(u(k), v(k)));
            source += strengths[numbers[first + 1]] * at.x() + strengths[numbers[first + 2]] * at.y();
        }
        return source == 0
                ? 0
                : -source * image(copies[item]).sign() * area(POINTS * item + k).length();
    }

    private void forEachItem(RunContext run, IntConsumer action) {
        run.parallel(copies.length / ITEMS_PER_TASK + 1, task -> {
            for (int item = task * ITEMS_PER_TASK;
                    item < Math.min(copies.length, (task + 1) * ITEMS_PER_TASK);
                    item++) {
                action.accept(item);
            }
        });
    }

    /** Gathers the loads up the tree of sources, carries them across, and spreads them down the tree of targets. */
    private double[][] series(double[][] loads, RunContext run) {
        double[][] multipoles = new double[sources.clusters.size()][];
        double[][] harmonics = new double[multipoles.length][];
        List<Cluster> branches = sources.atMost(ITEMS_PER_TASK);
        run.parallel(branches.size(), k -> gather(branches.get(k), loads, multipoles, harmonics, new Expansions()));
        gather(sources.root(), loads, multipoles, harmonics, new Expansions());
        double[][] locals = new double[targets.clusters.size()][];
        List<Cluster> twigs = targets.atMost(ITEMS_PER_TASK);
        Expansions serial = new Expansions();
        locals[0] = serial.local(targets.root().centre, far.get(0), harmonics);
        spread(targets.root(), ITEMS_PER_TASK, harmonics, locals, serial);
        run.parallel(twigs.size(), k -> spread(twigs.get(k), 0, harmonics, locals, new Expansions()));
        return locals;
    }

    private void gather(
            Cluster cluster, double[][] loads, double[][] multipoles, double[][] harmonics, Expansions work) {
        if (multipoles[cluster.index] != null) {
            return;
        }
        double[] own = cluster.isLeaf()
                ? work.multipoles(cluster.centre, points, loads, POINTS * cluster.from, POINTS * cluster.to)
                : new double[Taylor.TERMS];
        for (Cluster child : cluster.children) {
            gather(child, loads, multipoles, harmonics, work);
            Taylor.addShifted(multipoles[child.index], cluster.centre.minus(child.centre), true, own);
        }
        multipoles[cluster.index] = own;
        harmonics[cluster.index] = Expansions.harmonic(own);
    }

    /** Passes a cluster's series on to its descendants, down to those with no more than so many items. */
    private void spread(Cluster cluster, int size, double[][] harmonics, double[][] locals, Expansions work) {
        for (Cluster child : cluster.size() > size ? cluster.children : List.<Cluster>of()) {
            locals[child.index] = work.local(child.centre, far.get(child.index), harmonics);
            Taylor.addShifted(locals[cluster.index], child.centre.minus(cluster.centre), false, locals[child.index]);
            spread(child, size, harmonics, locals, work);
        }
    }
}
