package org.kutta.viscous.airfoil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.turbulence.ShearLine;

/** The cells that stand on one face of the wall, or that cross the wake from the lower far field to the upper. */
final class Line implements ShearLine {

    /** In chords. Flow that is reversed further out is no separation, but a stagnation point misplaced in a transient. */
    private static final double DEEPEST_REVERSAL = 0.7;

    /** The cells' numbers. */
    final int[] members;

    /** Where it stands along the chord, and on which surface. */
    final double fraction;

    final boolean isUpper;
    double intermittency = 1;

    private final State flow;
    private final double[] positions;

    private final Optional<Wake> wake;

    /** The wall's face, or −1. */
    private final int face;

    /** 1 if an attached layer runs clockwise round the airfoil here, and −1 if not. */
    private int sense;

    /** How many cells next to the wall run the other way. */
    private int reversed;

    private Line(State flow, int i, double fraction, boolean isUpper, Optional<Wake> wake) {
        this.flow = flow;
        this.fraction = fraction;
        this.isUpper = isUpper;
        this.wake = wake;
        Mesh mesh = flow.mesh;
        face = mesh.isWall(i) ? mesh.firstWall + i - mesh.wake : -1;
        members = IntStream.range(face < 0 ? -mesh.nj : 0, mesh.nj)
                .map(j -> mesh.cell(i, j))
                .toArray();
        double[] centres = flow.metrics.centres;
        positions = new double[members.length];
        positions[0] = face < 0 ? 0 : wallDistance(0);
        for (int j = 1; j < members.length; j++) {
            int a = 2 * members[j - 1];
            int b = 2 * members[j];
            positions[j] = positions[j - 1] + Math.hypot(centres[b] - centres[a], centres[b + 1] - centres[a + 1]);
        }
    }

    /** Returns the wall's lines in the order of its faces, and then the wake's. */
    static List<Line> all(State flow) {
        CGrid grid = flow.mesh.grid;
        int nose = grid.noseIndex();
        Vec3 start = grid.point(nose, 0);
        Vec3 chord = grid.tail().minus(start);
        List<Line> lines = new ArrayList<>();
        for (int i = grid.wake; i < grid.ni - grid.wake; i++) {
            double fraction = grid.middle(i).minus(start).dot(chord) / chord.dot(chord);
            lines.add(new Line(flow, i, fraction, i >= nose, Optional.empty()));
        }
        Line lower = lines.get(0);
        Line upper = lines.get(lines.size() - 1);
        for (int i = grid.ni - grid.wake; i < grid.ni; i++) {
            double distance = grid.middle(i).distance(grid.tail()) / chord.length();
            lines.add(new Line(flow, i, 1 + distance, true, Optional.of(new Wake(distance, lower, upper))));
        }
        return lines;
    }

    /** Returns a copy of its cells' values. */
    double[] gather(double[] values) {
        double[] own = new double[members.length];
        for (int j = 0; j < own.length; j++) {
            own[j] = values[members[j]];
        }
        return own;
    }

    void scatter(double[] own, double[] values) {
        for (int j = 0; j < own.length; j++) {
            values[members[j]] = own[j];
        }
    }

    /**
     * Finds which way each of the wall's layers runs: away from the change of shear that is nearest the highest pressure. Returns
     * the first line that runs clockwise.
     */
    static int orient(List<Line> wall) {
        int first = 0;
        for (int k = 1; k < wall.size(); k++) {
            first = wall.get(k).pressure() > wall.get(first).pressure() ? k : first;
        }
        while (first < wall.size() && wall.get(first).clockwise(0) < 0) {
            first++;
        }
        while (first > 0 && wall.get(first - 1).clockwise(0) >= 0) {
            first--;
        }
        for (int k = 0; k < wall.size(); k++) {
            Line line = wall.get(k);
            line.sense = k < first ? -1 : 1;
            line.reversed = 0;
            while (line.reversed < line.cells() - 1 && line.forward(line.reversed) < 0) {
                line.reversed++;
            }
            if (line.position(line.reversed) > DEEPEST_REVERSAL) {
                line.sense = -line.sense;
                line.reversed = 0;
            }
        }
        return first;
    }

    /** Returns the speed along the wall, away from the stagnation point. */
    double forward(int j) {
        return sense * clockwise(j);
    }

    /** Returns the length of its face of the wall. */
    double width() {
        return flow.metrics.areas[face];
    }

    double pressure() {
        return flow.q[4 * members[0] + 3];
    }

    private double clockwise(int j) {
        double[] normals = flow.metrics.normals;
        return flow.relative(members[j], 1) * normals[2 * face] - flow.relative(members[j], 0) * normals[2 * face + 1];
    }

    @Override
    public int cells() {
        return members.length;
    }

    @Override
    public boolean isWall(int side) {
        return side == 0 && face >= 0;
    }

    @Override
    public double height() {
        return positions[members.length - 1];
    }

    @Override
    public double position(int j) {
        return positions[j];
    }

    @Override
    public double density(int j) {
        return flow.q[4 * members[j]];
    }

    @Override
    public double viscosity(int j) {
        return flow.viscosity[members[j]];
    }

    @Override
    public double speed(int j) {
        double u = flow.relative(members[j], 0);
        double w = flow.relative(members[j], 1);
        return Math.sqrt(u * u + w * w);
    }

    @Override
    public double strain(int j) {
        double ux = flow.derivative(0, 0, members[j]);
        double wz = flow.derivative(1, 1, members[j]);
        double shear = flow.derivative(0, 1, members[j]) + flow.derivative(1, 0, members[j]);
        return Math.sqrt(2 * (ux * ux + wz * wz) + shear * shear);
    }

    @Override
    public double vorticity(int j) {
        return Math.abs(flow.vorticity(members[j]));
    }

    @Override
    public double wallDistance(int j) {
        return flow.metrics.wallDistances[members[j]];
    }

    @Override
    public boolean isReversed(int j) {
        return j < reversed;
    }

    @Override
    public double intermittency(int j) {
        return intermittency;
    }

    @Override
    public Optional<Wake> wake() {
        return wake;
    }

    @Override
    public double gradientProduct(double[][] unknowns, int first, int second, int j) {
        double sum = 0;
        for (int axis = 0; axis < 2; axis++) {
            double slope = flow.metrics.derivative(flow.unknowns[first], 0, 1, members[j], axis);
            sum += slope
                    * (first == second
                            ? slope
                            : flow.metrics.derivative(flow.unknowns[second], 0, 1, members[j], axis));
        }
        return sum;
    }
}
