package org.kutta.viscous.airfoil;

import java.util.Arrays;
import org.kutta.api.Vec3;

/** The shape of a mesh that turns rigidly, in chords from its pivot. Vectors are x, z pairs. */
final class Metrics {
    final Mesh mesh;
    final Vec3 pivot;
    final double chord;
    final double[] points;

    /** A ghost's centre is its cell's image in the middle of their face. */
    final double[] centres;

    final double[] volumes;
    final double[] wallDistances;
    final double[] areas;
    final double[] normals;

    /** Each face's own speed along its normal. Their sum round a cell is zero, so a uniform stream is kept exactly. */
    final double[] speeds;

    /** Two vectors for each face, which make a gradient of the differences across it and along it. */
    final double[] faceWeights;

    /** Two for each cell, which make one of the central differences along i and along j. */
    final double[] cellWeights;

    /** How far the mesh has turned nose up, and how fast it is turning. */
    double angle;

    double rate;

    private final double[] cornerMeans;

    Metrics(Mesh mesh, Vec3 pivot, double chord) {
        this.mesh = mesh;
        this.pivot = pivot;
        this.chord = chord;
        points = new double[mesh.corners.length / 2];
        cornerMeans = new double[points.length];
        centres = new double[2 * mesh.allCells];
        volumes = new double[mesh.cells];
        areas = new double[mesh.faces];
        normals = new double[2 * mesh.faces];
        speeds = new double[mesh.faces];
        faceWeights = new double[4 * mesh.faces];
        cellWeights = new double[4 * mesh.cells];
        for (int n = 0; n < mesh.cells; n++) {
            volumes[mesh.cell(n / mesh.nj, n % mesh.nj)] = mesh.grid.area(n / mesh.nj, n % mesh.nj) / (chord * chord);
        }
        turn(0, 0);
        wallDistances = new double[mesh.cells];
        Arrays.setAll(wallDistances, this::wallDistance);
    }

    /** Returns where a point of the airfoil, given in metres, now is. */
    Vec3 place(Vec3 point) {
        Vec3 arm = point.minus(pivot).times(1 / chord);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Vec3(arm.x() * cos + arm.z() * sin, 0, arm.z() * cos - arm.x() * sin);
    }

    void turn(double newAngle, double newRate) {
        angle = newAngle;
        rate = newRate;
        placePoints();
        placeCentres();
        for (int face = 0; face < mesh.faces; face++) {
            int a = 2 * mesh.stencils[Mesh.STENCIL * face + 4];
            int b = 2 * mesh.stencils[Mesh.STENCIL * face + 5];
            double dx = points[b] - points[a];
            double dz = points[b + 1] - points[a + 1];
            areas[face] = Math.sqrt(dx * dx + dz * dz);
            normals[2 * face] = dz / areas[face];
            normals[2 * face + 1] = -dx / areas[face];
            speeds[face] = rate * (middle(face, 1) * normals[2 * face] - middle(face, 0) * normals[2 * face + 1]);
            setWeights(faceWeights, face, 2 * mesh.left(face), 2 * mesh.right(face), cornerMeans, a, b);
        }
        int[] next = mesh.neighbours;
        for (int n = 0; n < next.length; n += 4) {
            setWeights(cellWeights, n / 4, 2 * next[n], 2 * next[n + 1], centres, 2 * next[n + 2], 2 * next[n + 3]);
        }
    }

    private void placePoints() {
        double cos = Math.cos(angle) / chord;
        double sin = Math.sin(angle) / chord;
        for (int i = 0; i <= mesh.ni; i++) {
            for (int j = 0; j <= mesh.nj; j++) {
                // Both sides of the cut take the lower side's points, so that every cell is closed.
                Vec3 point = mesh.grid.point(j == 0 && i >= mesh.ni - mesh.wake ? mesh.ni - i : i, j);
                double x = point.x() - pivot.x();
                double z = point.z() - pivot.z();
                points[2 * mesh.point(i, j)] = x * cos + z * sin;
                points[2 * mesh.point(i, j) + 1] = z * cos - x * sin;
            }
        }
    }

    private void placeCentres() {
        for (int n = 0; n < 2 * mesh.cells; n++) {
            int first = mesh.sides[4 * (n / 2)];
            int second = mesh.sides[4 * (n / 2) + 1];
            centres[n] = 0.5 * (middle(Math.max(first, ~first), n % 2) + middle(Math.max(second, ~second), n % 2));
        }
        for (int axis = 0; axis < 2; axis++) {
            for (int face = mesh.firstWall; face < mesh.faces; face++) {
                centres[2 * mesh.right(face) + axis] = 2 * middle(face, axis) - centres[2 * mesh.left(face) + axis];
            }
            int[] round = mesh.corners;
            for (int n = 0; n < round.length; n += 4) {
                cornerMeans[n / 2 + axis] = 0.25
                        * (centres[2 * round[n] + axis]
                                + centres[2 * round[n + 1] + axis]
                                + centres[2 * round[n + 2] + axis]
                                + centres[2 * round[n + 3] + axis]);
            }
        }
    }

    /** Sets the dual basis of two steps: between two centres, and between two of some other places. */
    private void setWeights(double[] weights, int index, int from, int to, double[] places, int start, int end) {
        double ax = centres[to] - centres[from];
        double az = centres[to + 1] - centres[from + 1];
        double bx = places[end] - places[start];
        double bz = places[end + 1] - places[start + 1];
        double scale = 1 / (ax * bz - az * bx);
        weights[4 * index] = bz * scale;
        weights[4 * index + 1] = -bx * scale;
        weights[4 * index + 2] = -az * scale;
        weights[4 * index + 3] = ax * scale;
    }

    /** Returns x or z of the middle of a face. */
    double middle(int face, int axis) {
        int at = Mesh.STENCIL * face;
        return 0.5 * (points[2 * mesh.stencils[at + 4] + axis] + points[2 * mesh.stencils[at + 5] + axis]);
    }

    /** Returns a face's area over the normal distance between its two centres. */
    double conductance(int face) {
        return areas[face]
                * Math.abs(
                        faceWeights[4 * face] * normals[2 * face] + faceWeights[4 * face + 1] * normals[2 * face + 1]);
    }

    /** Returns the derivative along x or z, in a cell, of every {@code stride}th value from {@code first} on. */
    double derivative(double[] values, int first, int stride, int cell, int axis) {
        int at = 4 * cell;
        int[] next = mesh.neighbours;
        return cellWeights[at + axis] * (values[first + stride * next[at + 1]] - values[first + stride * next[at]])
                + cellWeights[at + 2 + axis]
                        * (values[first + stride * next[at + 3]] - values[first + stride * next[at + 2]]);
    }

    private double wallDistance(int cell) {
        double least = Double.POSITIVE_INFINITY;
        for (int face = mesh.firstWall; face < mesh.firstFar; face++) {
            int start = 2 * mesh.stencils[Mesh.STENCIL * face + 4];
            double x = centres[2 * cell] - points[start];
            double z = centres[2 * cell + 1] - points[start + 1];
            double off = x * normals[2 * face] + z * normals[2 * face + 1];
            double along = z * normals[2 * face] - x * normals[2 * face + 1];
            double past = along < 0 ? along : along > areas[face] ? along - areas[face] : 0;
            double squared = off * off + past * past;
            least = squared < least ? squared : least;
        }
        return Math.sqrt(least);
    }
}
