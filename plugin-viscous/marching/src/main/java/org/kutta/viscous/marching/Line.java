package org.kutta.viscous.marching;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.kutta.api.turbulence.ShearLine;

/** A row or column of a plane's cells, as a turbulence model sees it. */
final class Line implements ShearLine {
    final int[] members;

    private final Plane plane;
    private final int direction;
    private final Shear shear;

    Line(Plane plane, Shear shear, int direction, int number) {
        this.plane = plane;
        this.shear = shear;
        this.direction = direction;
        Layout layout = plane.layout;
        members = new int[layout.count[direction]];
        Arrays.setAll(members, j -> number * layout.stride(1 - direction) + j * layout.stride(direction));
    }

    double[] gather(double[] values) {
        double[] own = new double[members.length];
        Arrays.setAll(own, j -> values[members[j]]);
        return own;
    }

    /** Adds its cells' values, each in the share that this direction has in the cell. */
    void scatter(double[] own, double[] values) {
        for (int j = 0; j < own.length; j++) {
            values[members[j]] += shear.share(direction, members[j]) * own[j];
        }
    }

    @Override
    public int cells() {
        return members.length;
    }

    @Override
    public boolean isWall(int side) {
        return plane.isWall(direction, side);
    }

    @Override
    public double height() {
        return plane.faces[direction][members.length];
    }

    @Override
    public double position(int j) {
        return plane.centre(direction, members[j]);
    }

    @Override
    public double density(int j) {
        return shear.density[members[j]];
    }

    @Override
    public double viscosity(int j) {
        return shear.viscosity[members[j]];
    }

    @Override
    public double speed(int j) {
        return Math.sqrt(Gas.speedSquared(plane.q, Gas.SIZE * members[j]));
    }

    @Override
    public double strain(int j) {
        return shear.rate[members[j]];
    }

    @Override
    public double vorticity(int j) {
        return strain(j);
    }

    @Override
    public double wallDistance(int j) {
        return shear.wallDistance[members[j]];
    }

    @Override
    public double frictionSpeed(int side) {
        return shear.wall(direction, side, members[cell(side, 0)]).frictionSpeed();
    }

    @Override
    public OptionalDouble thickness(int side) {
        return OptionalDouble.of(plane.layout.thickness(direction, side, plane.s));
    }

    @Override
    public double gradientProduct(double[][] unknowns, int first, int second, int j) {
        double sum = 0;
        for (int d = 0; d < plane.layout.directions(); d++) {
            int cell = members[j];
            int below = plane.layout.neighbour(d, cell, -1);
            int above = plane.layout.neighbour(d, cell, 1);
            double gap = plane.centre(d, above) - plane.centre(d, below);
            sum += (plane.unknowns[first][above] - plane.unknowns[first][below])
                    * (plane.unknowns[second][above] - plane.unknowns[second][below])
                    / (gap * gap);
        }
        return sum;
    }
}
