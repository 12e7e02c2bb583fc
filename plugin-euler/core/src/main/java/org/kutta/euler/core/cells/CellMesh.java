package org.kutta.euler.core.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.kutta.api.Vec3;
import org.kutta.api.grid.Flux;
import org.kutta.euler.core.mesh.Condition;

/** Cells, the faces between them, and their border. Cells that are near in number should be near in space. */
public final class CellMesh {
    /** Collects a mesh. */
    public static final class Builder {
        private static final int FACE = 9;

        private final CellBorder border;
        private final DoubleStream.Builder centroids = DoubleStream.builder();
        private final BitSet irregular = new BitSet();
        private double[] faces = new double[1024 * FACE];
        private int faceCount;
        private int cells;

        public Builder(boolean mirrored) {
            border = new CellBorder(mirrored);
        }

        public CellBorder border() {
            return border;
        }

        /**
         * Adds the next cell.
         *
         * @param isIrregular whether its neighbours may be too few, or too nearly in a plane, to give a gradient
         */
        public int cell(Vec3 centroid, boolean isIrregular) {
            centroids.add(centroid.x()).add(centroid.y()).add(centroid.z());
            irregular.set(cells, isIrregular);
            return cells++;
        }

        /** Adds a face whose area vector points from one cell to another. One within a cell is passed over. */
        public void face(int from, int to, Vec3 vector, Vec3 centre) {
            add(from, to, vector, centre, 0);
        }

        /** Joins the two sides of a disk, whose conditions carry the flow between them. */
        public void disk(CellFace front, CellFace back) {
            front.pair(back);
            add(front.owner, back.owner, front.normal().times(front.area), front.centre, 1);
        }

        private void add(int from, int to, Vec3 vector, Vec3 centre, int isDisk) {
            if (from != to) {
                int at = FACE * faceCount++;
                faces = at == faces.length ? Arrays.copyOf(faces, 2 * at) : faces;
                faces[at] = Math.min(from, to);
                faces[at + 1] = Math.max(from, to);
                faces[at + 2] = isDisk;
                vector.times(from < to ? 1 : -1).store(faces, at / 3 + 1);
                centre.store(faces, at / 3 + 2);
            }
        }

        public CellMesh build() {
            return new CellMesh(this);
        }
    }

    final int cells;
    final double[] centroids;
    final BitSet irregular;

    /** Faces are sorted by their lower cell, whose faces begin here. */
    final int[] firstFace;

    final int[] lower;
    final int[] higher;
    final BitSet disks = new BitSet();

    /** The area vectors, towards the higher cell, padded for whole vectors. */
    final double[][] areas;

    /** For each face, the steps to its centre from the lower and from the higher cell's centroid. */
    final float[] arms;

    final Links links;

    /** The face of each link; and for each face, its link in the higher cell's row. */
    final int[] faceOf;

    final int[] lowerLink;

    /** The border's faces, sorted by owner, and where each cell's begin. */
    final CellFace[] boundary;

    final int[] firstBoundary;

    /** The area of each cell's whole surface. */
    final float[] surfaces;

    private final CellBorder border;

    private CellMesh(Builder builder) {
        cells = builder.cells;
        border = builder.border;
        centroids = builder.centroids.build().toArray();
        irregular = builder.irregular;
        int count = builder.faceCount;
        firstFace = starts(count, n -> (int) builder.faces[Builder.FACE * n]);
        lower = new int[count];
        higher = new int[count];
        areas = new double[3][count + Flux.Faces.MULTIPLE];
        arms = new float[6 * count];
        int[] next = firstFace.clone();
        for (int n = 0; n < count; n++) {
            place(builder.faces, Builder.FACE * n, next[(int) builder.faces[Builder.FACE * n]]++);
        }
        boundary = border.faces().stream()
                .filter(face -> face.owner != CellFace.NO_OWNER)
                .sorted(Comparator.comparingInt(face -> face.owner))
                .toArray(CellFace[]::new);
        firstBoundary = starts(boundary.length, n -> boundary[n].owner);
        faceOf = new int[2 * count];
        lowerLink = new int[count];
        surfaces = new float[cells];
        links = link();
        border.facesByCondition().forEach(Condition::prepare);
    }

    /** Returns where each cell's items begin once they are sorted by cell. */
    private int[] starts(int items, IntUnaryOperator cellOf) {
        int[] starts = new int[cells + 1];
        for (int n = 0; n < items; n++) {
            starts[cellOf.applyAsInt(n) + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        return starts;
    }

    private void place(double[] given, int at, int face) {
        lower[face] = (int) given[at];
        higher[face] = (int) given[at + 1];
        disks.set(face, given[at + 2] != 0);
        for (int axis = 0; axis < 3; axis++) {
            areas[axis][face] = given[at + 3 + axis];
            arms[6 * face + axis] = (float) (given[at + 6 + axis] - centroids[3 * lower[face] + axis]);
            arms[6 * face + 3 + axis] = (float) (given[at + 6 + axis] - centroids[3 * higher[face] + axis]);
        }
    }

    private Links link() {
        int count = lower.length;
        int[] start = starts(2 * count, n -> n < count ? lower[n] : higher[n - count]);
        Links made = new Links(start, new int[cells], new int[2 * count], new float[2 * count]);
        Arrays.setAll(made.upper(), cell -> start[cell + 1] - (firstFace[cell + 1] - firstFace[cell]));
        int[] next = start.clone();
        for (int face = 0; face < count; face++) {
            float area = (float) new Vec3(areas[0][face], areas[1][face], areas[2][face]).length();
            lowerLink[face] = next[higher[face]]++;
            for (int side = 0; side < 2; side++) {
                int link = side == 0 ? lowerLink[face] : made.upper()[lower[face]] + face - firstFace[lower[face]];
                faceOf[link] = face;
                made.columns()[link] = side == 0 ? lower[face] : higher[face];
                made.weights()[link] = area;
                surfaces[made.columns()[link]] += area;
            }
        }
        for (CellFace face : boundary) {
            surfaces[face.owner] += (float) face.area;
        }
        return made;
    }

    /** Returns a face's link in its lower cell's row. */
    int upperLink(int face) {
        return links.upper()[lower[face]] + face - firstFace[lower[face]];
    }

    public CellBorder border() {
        return border;
    }

    public Vec3 centroid(int cell) {
        return Vec3.at(centroids, cell);
    }

    /** Returns the edge of a cube with a cell's surface. */
    public double width(int cell) {
        return Math.sqrt(surfaces[cell] / 6.0);
    }
}
