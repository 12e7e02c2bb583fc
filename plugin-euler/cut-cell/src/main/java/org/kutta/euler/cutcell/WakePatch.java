package org.kutta.euler.cutcell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.euler.core.cells.CellFlow;
import org.kutta.euler.core.cells.ImplicitCycles;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.viscous.WakePoint;

/** A flat piece of a strip's wake. It spans many cells, which share its mass and give its mean pressure. */
final class WakePatch implements WakePoint {
    /** The samples in a cell's width, and the most along a side. */
    private static final int DENSITY = 3;

    private static final int MOST = 40;

    /** A cell's share of the patch, and the place on the patch where that share is centred. */
    private record Share(int cell, double part, Vec3 place) {}

    private final CellFlow flow;
    private final Vec3 centre;
    private final double area;
    private final List<Share> shares = new ArrayList<>();
    private double rate;

    private WakePatch(CutMesh mesh, CellFlow flow, Vec3 centre, Vec3 along, Vec3 across) {
        this.flow = flow;
        this.centre = centre;
        area = along.cross(across).length();
        double width = mesh.mesh().width(mesh.cellAt(centre));
        // A slab one cell thick gives the cells above and below linear weights, so the mass acts on the wake's own
        // line.
        Vec3 thickness = along.cross(across).unit().times(width);
        Map<Integer, List<Vec3>> places = new TreeMap<>();
        for (Vec3 step : steps(along, width)) {
            for (Vec3 side : steps(across, width)) {
                Vec3 place = centre.plus(step).plus(side);
                for (Vec3 rise : steps(thickness, width / 2)) {
                    places.computeIfAbsent(mesh.cellAt(place.plus(rise)), cell -> new ArrayList<>())
                            .add(place);
                }
            }
        }
        places.keySet().removeIf(cell -> cell < 0);
        double count = places.values().stream().mapToInt(List::size).sum();
        places.forEach((cell, own) -> shares.add(new Share(
                cell,
                own.size() / count,
                own.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / own.size()))));
    }

    /** Returns the parallelogram with the given sides, unless its centre is in a solid. */
    static Optional<WakePatch> of(CutMesh mesh, CellFlow flow, Vec3 centre, Vec3 along, Vec3 across) {
        return mesh.cellAt(centre) < 0
                ? Optional.empty()
                : Optional.of(new WakePatch(mesh, flow, centre, along, across))
                        .filter(patch -> !patch.shares.isEmpty());
    }

    /** Returns the middles of an even number of equal parts of a side, from its own middle. */
    private static List<Vec3> steps(Vec3 side, double width) {
        int count = Math.min(MOST, 2 * (int) Math.ceil(0.5 * DENSITY * side.length() / width - 1e-6));
        return IntStream.range(0, count)
                .mapToObj(n -> side.times((n + 0.5) / count - 0.5))
                .toList();
    }

    @Override
    public Vec3 centre() {
        return centre;
    }

    @Override
    public double area() {
        return area;
    }

    @Override
    public double pressure() {
        State state = new State();
        double mean = 0;
        for (Share share : shares) {
            flow.get(share.cell, share.place, state);
            mean += share.part * state.pressure;
        }
        return mean;
    }

    @Override
    public void blow(double next) {
        rate = next;
    }

    void addSources(ImplicitCycles cycles) {
        shares.forEach(share -> cycles.addSource(share.cell, share.part * rate));
    }
}
