package org.kutta.euler.core.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fills the ghost cells of a level: by copying across joints, by reflection in planes of symmetry, and elsewhere by
 * extrapolation, which only the dissipation sees.
 */
public final class Halo {
    private static final int FACES_PER_PIECE = 2048;

    private final double[][] cells;
    private final SideFace[] mirrors;

    /** Ghost and donor, in pairs. */
    private final int[] copies;

    /** The cell inside a face, its ghost, and the cell behind it. */
    private final int[] extrapolations;

    private final int pieces;
    private final Level level;

    public Halo(Level level) {
        this.level = level;
        cells = level.cells();
        IntStream.Builder copied = IntStream.builder();
        IntStream.Builder extrapolated = IntStream.builder();
        List<SideFace> mirrored = new ArrayList<>();
        for (SideFace face : level.faces()) {
            if (face.condition != null) {
                extrapolated.add(face.cell).add(face.cell - face.inward).add(second(face));
            } else if (face.partner != null) {
                copied.add(face.cell - face.inward).add(face.partner.cell);
                copied.add(face.cell - 2 * face.inward).add(second(face.partner()));
            } else {
                mirrored.add(face);
            }
        }
        copies = copied.build().toArray();
        extrapolations = extrapolated.build().toArray();
        mirrors = mirrored.toArray(new SideFace[0]);
        pieces = 1 + level.faces().size() / FACES_PER_PIECE;
    }

    private static int second(SideFace face) {
        return face.block.cells(face.axis) > 1 ? face.cell + face.inward : face.cell;
    }

    /** Counts the independent pieces of the work. */
    public int pieces() {
        return pieces;
    }

    public void fill(int piece) {
        for (int n = 0; n < cells.length; n++) {
            copy(cells[n], share(copies.length / 2, piece), share(copies.length / 2, piece + 1));
        }
        int count = extrapolations.length / 3;
        for (int n = share(count, piece); n < share(count, piece + 1); n++) {
            extrapolate(extrapolations[3 * n], extrapolations[3 * n + 1], extrapolations[3 * n + 2]);
        }
        for (int n = share(mirrors.length, piece); n < share(mirrors.length, piece + 1); n++) {
            SideFace face = mirrors[n];
            reflect(face, face.cell, face.cell - face.inward);
            reflect(face, second(face), face.cell - 2 * face.inward);
        }
    }

    private int share(int count, int piece) {
        return (int) ((long) count * piece / pieces);
    }

    private void copy(double[] values, int from, int to) {
        for (int n = from; n < to; n++) {
            values[copies[2 * n]] = values[copies[2 * n + 1]];
        }
    }

    /** Extrapolates every quantity by the same share, which keeps uniform enthalpy uniform. */
    private void extrapolate(int near, int ghost, int far) {
        double[] density = cells[State.DENSITY];
        double[] pressure = cells[State.PRESSURE];
        double fall = Math.max(density[far] / density[near], pressure[far] / pressure[near]) - 1;
        double reach = !level.isSecondOrder() ? 0 : fall > 1 - State.LEAST_SHARE ? (1 - State.LEAST_SHARE) / fall : 1;
        for (double[] values : cells) {
            values[ghost] = values[near] + reach * (values[near] - values[far]);
        }
    }

    private void reflect(SideFace face, int cell, int ghost) {
        double twice = 2 * (cells[1][cell] * face.nx + cells[2][cell] * face.ny + cells[3][cell] * face.nz);
        cells[State.DENSITY][ghost] = cells[State.DENSITY][cell];
        cells[1][ghost] = cells[1][cell] - twice * face.nx;
        cells[2][ghost] = cells[2][cell] - twice * face.ny;
        cells[3][ghost] = cells[3][cell] - twice * face.nz;
        cells[State.ENTHALPY][ghost] = cells[State.ENTHALPY][cell];
        cells[State.PRESSURE][ghost] = cells[State.PRESSURE][cell];
    }
}
