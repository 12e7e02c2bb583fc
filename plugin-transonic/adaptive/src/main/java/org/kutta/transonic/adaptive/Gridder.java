package org.kutta.transonic.adaptive;

import java.util.BitSet;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.cut.Box;
import org.kutta.geometry.cut.Octree;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Chunks;

/** Makes the octrees: from the surface alone, or from a solved flow, each to a budget of cells. */
final class Gridder {
    /** The indicator is the change of velocity to a neighbour, times the box's size to this power. */
    private static final double POWER = 0.9;

    /** Boxes merge if their indicators are below this share of that at which others split. */
    private static final double MERGE = 0.15;

    /** The factor on the indicator of an element that touches a wall. */
    private static final double ON_WALLS = 1.5;

    /** No box is split below the chord over this, in a grid of {@link Keys#USUAL_CELLS}. */
    private static final double FINEST = 220;

    final Lattice lattice;
    private final Model model;
    private final Regions regions;
    private final Features features;
    private final RunContext run;

    /** The factor on the surface's sizes in the last grid that was made from it, or in the first. */
    private double factor = 2;

    Gridder(Model model, Settings options, RunContext run) {
        this.model = model;
        this.run = run;

        lattice = Lattice.around(model, Keys.grid(options));
        regions = new Regions(options, model.skin);
        features = new Features(model, regions);
    }

    /** Returns the tree of about so many leaves that the surface asks for, or the coarsest that keeps its shape. */
    Octree fromSurface(double cells) {
        return fromSurface(cells, 1);
    }

    /** The same for so many elements, given how many a leaf had in a like grid. */
    Octree fromSurface(double cells, double perLeaf) {
        Octree tree = lattice.tree(box -> false);
        for (int attempt = 0; attempt < 5; attempt++) {
            run.checkCancelled();
            Lattice.Splits splits = features.splits(lattice, factor, cells);
            tree = lattice.tree(box -> splits.contains(box) || regions.mustSplit(box));
            double ratio = perLeaf * tree.leaves() / cells;
            double next = Math.min(4, factor * Math.pow(ratio, 0.6));
            if (Math.abs(ratio - 1) < 0.08 || next == factor || attempt == 4) {
                break;
            }
            factor = next;
        }
        return tree;
    }

    /** Splits the boxes with the largest errors and merges those with the least, so that about so many elements result. */
    Octree fromFlow(Equations solved, double cells) {
        Octree tree = solved.elements.cells.tree();
        double[] errors = new double[tree.leaves()];
        double[] indicators = indicators(solved);
        for (int e = 0; e < indicators.length; e++) {
            int leaf = solved.elements.cells.leaf(e);
            errors[leaf] = Math.max(errors[leaf], indicators[e]);
        }
        Lattice.Splits splits = features.splits(lattice, Math.max(factor, 2), cells);
        double least = model.chord / FINEST * Math.cbrt(Keys.USUAL_CELLS / cells);
        BitSet must = new BitSet();
        BitSet may = new BitSet();
        BitSet kept = new BitSet();
        for (int leaf = 0; leaf < errors.length; leaf++) {
            Box box = tree.box(leaf);
            must.set(leaf, splits.contains(box) || regions.mustSplit(box));
            may.set(
                    leaf,
                    box.level() < Lattice.DEEPEST
                            && 0.5 * box.size().x() >= regions.smallest(box.centre(), 0.7 * least));
            Box parent = tree.box(Math.max(0, box.level() - 1), box.i() / 2, box.j() / 2, box.k() / 2);
            kept.set(leaf, splits.contains(parent) || regions.mustSplit(parent) || regions.weight(box.centre()) == 0);
        }
        // The speed at a free edge grows without end as its boxes shrink.
        solved.elements.nearFreeEdges(3).stream()
                .filter(e -> solved.elements.width(e) < 4 * least)
                .forEach(e -> may.clear(solved.elements.cells.leaf(e)));
        double[] sorted =
                may.stream().mapToDouble(leaf -> errors[leaf]).sorted().toArray();
        double count = Math.max(0.02 * tree.leaves(), (cells - solved.elements.count) / 8);
        Octree next = tree;
        for (int attempt = 0; attempt < 5 && sorted.length > 0; attempt++) {
            run.checkCancelled();
            double threshold = sorted[(int) Math.max(0, sorted.length - Math.max(1, count))];
            next = tree.adapted(leaf -> must.get(leaf) || (may.get(leaf) && errors[leaf] > threshold)
                    ? 1
                    : !kept.get(leaf) && errors[leaf] < MERGE * threshold ? -1 : 0);
            double expected = elements(solved.elements, next);
            if (Math.abs(expected / cells - 1) < 0.02) {
                break;
            }
            count = Math.max(0.3 * count, count + (cells - expected) / 9);
        }
        return next;
    }

    /** Estimates the elements of a tree that differs by a level from one that is cut. */
    private static double elements(Elements old, Octree next) {
        Octree tree = old.cells.tree();
        double[] pieces = new double[tree.leaves()];
        double[] perChild = new double[tree.leaves()];
        for (int e = 0; e < old.count; e++) {
            pieces[old.cells.leaf(e)]++;
            perChild[old.cells.leaf(e)] += Math.min(1, old.shapes[e].fill + 0.25);
        }
        double sum = 0;
        for (int leaf = 0; leaf < next.leaves(); leaf++) {
            int found = tree.find(next.level(leaf), next.index(leaf, 0), next.index(leaf, 1), next.index(leaf, 2));
            sum += found < 0 ? 1 : tree.level(found) == next.level(leaf) ? pieces[found] : perChild[found];
        }
        return sum;
    }

    private boolean isOutOfReach(Box box, Bounds vehicle) {
        Vec3 centre = box.centre();
        double beside = Math.hypot(
                Math.max(
                        0,
                        Math.max(
                                vehicle.low().y() - centre.y(),
                                centre.y() - vehicle.high().y())),
                Math.max(
                        0,
                        Math.max(
                                vehicle.low().z() - centre.z(),
                                centre.z() - vehicle.high().z())));
        return box.low().x() + Math.sqrt(model.flow.mach() * model.flow.mach() - 1) * beside
                > vehicle.high().x();
    }

    /** Returns each element's error indicator. It fades away from the vehicle, or the wakes' edges would take all the cells. */
    double[] indicators(Equations solved) {
        Elements elements = solved.elements;
        Bounds vehicle = model.skin.bounds();
        double[] errors = new double[elements.count];
        Chunks.each(run, errors.length, (from, to) -> {
            for (int e = from; e < to; e++) {
                double change = 0;
                Vec3 own = solved.flow.velocity(elements.host[e]);
                for (int n = elements.sides.start[e]; n < elements.sides.start[e + 1]; n++) {
                    if (elements.beyond[n] >= 0) {
                        change =
                                Math.max(change, own.distance(solved.flow.velocity(elements.host[elements.beyond[n]])));
                    }
                }
                Box box = elements.box(e);
                double behind = Math.max(0, box.low().x() - vehicle.high().x()) / model.chord;
                double away = Math.max(0, box.distance(vehicle.centre()) / vehicle.size() - 0.6);
                errors[e] = Math.min(1, change / solved.zones.at(e).speed())
                        * Math.pow(box.size().x() / model.chord, POWER)
                        * regions.weight(box.centre())
                        * (solved.walls.facesOf.size(e) > 0 ? ON_WALLS : 1)
                        / (1 + 8 * behind + 4 * away);
                // In a supersonic stream nothing acts upstream of its Mach cone.
                errors[e] *= model.isSupersonic() && isOutOfReach(box, vehicle) ? 0.1 : 1;
            }
        });
        return errors;
    }
}
