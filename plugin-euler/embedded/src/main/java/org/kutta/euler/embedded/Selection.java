package org.kutta.euler.embedded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.Side;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.cut.Groups;
import org.kutta.numerics.grid.Connections;

/** The cells of a grid that an embedded solution keeps, numbered in the order in which the air meets them. */
final class Selection {
    /** What is beside a cell, if no kept cell is: air that is left out, or a surface with a condition. */
    static final int OPEN = -1;

    static final int SURFACE = -2;

    /** Cells with open air on two opposite sides are left out, this many times over. */
    private static final int TRIMS = 3;

    /** A cell of a block. */
    record Place(int block, int i, int j, int k) {}

    private final VolumeGrid grid;
    private final Connections connections;
    private final Patch.@Nullable Label[] labels;
    private final int[][] numbers;
    private List<Place> places;

    Selection(VolumeGrid grid, Region region, RunContext run) {
        this.grid = grid;
        connections = new Connections(grid.blocks());
        labels = new Patch.Label[connections.faces().size()];
        grid.patches().forEach(this::label);
        numbers = grid.blocks().stream().map(block -> new int[block.cells()]).toArray(int[][]::new);
        places = within(region, run);
        keep(place -> true);
        for (int trim = 0; trim < TRIMS; trim++) {
            keep(place -> IntStream.range(0, 3)
                    .noneMatch(axis ->
                            beside(place, Side.of(axis, false)) == OPEN && beside(place, Side.of(axis, true)) == OPEN));
        }
        keepLargestGroup();
    }

    private void label(Patch patch) {
        for (int second = patch.from2(); second < patch.to2(); second++) {
            for (int first = patch.from1(); first < patch.to1(); first++) {
                labels[connections.number(patch.block(), patch.side(), first, second)] = patch.label();
            }
        }
    }

    private List<Place> within(Region region, RunContext run) {
        record Found(Place place, float x) {}
        List<List<Found>> byBlock = grid.blocks().stream()
                .<List<Found>>map(block -> new ArrayList<>())
                .toList();
        run.parallel(numbers.length, block -> {
            GridBlock own = grid.blocks().get(block);
            for (int n = 0; n < own.cells(); n++) {
                int row = n / own.cells(0);
                Place place = new Place(block, n % own.cells(0), row % own.cells(1), row / own.cells(1));
                Hexahedron cell = cell(place);
                if (region.holds(cell.middle(), cell.corners())) {
                    byBlock.get(block)
                            .add(new Found(place, (float) cell.middle().x()));
                }
            }
        });
        return byBlock.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Found::x))
                .map(Found::place)
                .toList();
    }

    private void keep(Predicate<Place> wanted) {
        places = places.stream().filter(wanted).toList();
        Arrays.stream(numbers).forEach(own -> Arrays.fill(own, OPEN));
        for (int n = 0; n < places.size(); n++) {
            numbers[places.get(n).block][index(places.get(n))] = n;
        }
    }

    /** Leaves out what another component cuts off, such as the air above a wing. */
    private void keepLargestGroup() {
        Groups groups = new Groups(places.size());
        for (Place place : places) {
            for (Side side : Side.values()) {
                int other = beside(place, side);
                groups.join(number(place), other < 0 ? number(place) : other);
            }
        }
        int[] sizes = new int[places.size()];
        IntStream.range(0, sizes.length).forEach(n -> sizes[groups.of(n)]++);
        int most = Arrays.stream(sizes).max().orElse(0);
        keep(place -> sizes[groups.of(number(place))] == most);
    }

    private int index(Place place) {
        GridBlock own = grid.blocks().get(place.block);
        return place.i + own.cells(0) * (place.j + own.cells(1) * place.k);
    }

    List<Place> places() {
        return places;
    }

    Connections connections() {
        return connections;
    }

    /** Returns a cell's number, or {@link #OPEN}. */
    int number(Place place) {
        return numbers[place.block][index(place)];
    }

    Hexahedron cell(Place place) {
        return Hexahedron.of(grid.blocks().get(place.block), place.i, place.j, place.k);
    }

    /** Returns the cell inside a face on a side of a block. */
    Place inside(int number) {
        Connections.Face face = connections.faces().get(number);
        int[] at = new int[3];
        at[face.side().axis()] = face.side().isMax()
                ? grid.blocks().get(face.block()).cells(face.side().axis()) - 1
                : 0;
        at[face.side().firstAxis()] = face.first();
        at[face.side().secondAxis()] = face.second();
        return new Place(face.block(), at[0], at[1], at[2]);
    }

    /** Returns the number among the blocks' side faces of a cell's side, which must be one. */
    int face(Place place, Side side) {
        int[] at = {place.i, place.j, place.k};
        return connections.number(place.block, side, at[side.firstAxis()], at[side.secondAxis()]);
    }

    /** Returns the surface that a side face is on. A joint and a collapsed face are on none. */
    Optional<Patch.Label> surface(int face) {
        return connections.isCollapsed(face) ? Optional.empty() : Optional.ofNullable(labels[face]);
    }

    /** Returns the number of the cell beyond a side, or {@link #OPEN} or {@link #SURFACE}. */
    int beside(Place place, Side side) {
        int[] at = {place.i, place.j, place.k};
        at[side.axis()] += side.isMax() ? 1 : -1;
        if (at[side.axis()] >= 0
                && at[side.axis()] < grid.blocks().get(place.block).cells(side.axis())) {
            return number(new Place(place.block, at[0], at[1], at[2]));
        }
        int face = face(place, side);
        Patch.Label label = labels[face];
        if (connections.isCollapsed(face)) {
            return SURFACE;
        }
        if (label == null || label.role() == Patch.Role.DISK) {
            int other = number(inside(connections.partner(face)));
            return label == null || other == OPEN ? other : SURFACE;
        }
        return label.role() == Patch.Role.FAR_FIELD || label.role() == Patch.Role.OUTFLOW ? OPEN : SURFACE;
    }
}
