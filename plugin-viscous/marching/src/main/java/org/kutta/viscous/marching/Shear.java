package org.kutta.viscous.marching;

import java.util.List;

/** The rate of shear in each cell of a plane, and how far the cell is from the walls. */
final class Shear {
    final double[] density;
    final double[] viscosity;
    final double[] rate;
    final double[] wallDistance;

    private final Plane plane;
    private final Layout layout;

    /** By direction and side: the cosine of the angle between the grid line and the wall's normal. */
    private final double[][] cosines = {{1, 1}, {1, 1}};

    /** By direction and cell: the distance from that direction's nearer wall, which is infinite if it has none. */
    private final double[][] distances;

    Shear(Plane plane, List<Face> faces) {
        this.plane = plane;
        layout = plane.layout;
        density = new double[layout.cells];
        viscosity = new double[layout.cells];
        rate = new double[layout.cells];
        wallDistance = new double[layout.cells];
        distances = new double[2][layout.cells];
        faces.stream().filter(face -> face.other < 0).forEach(face -> cosines[face.direction][face.side] = face.cosine);
        for (int cell = 0; cell < layout.cells; cell++) {
            for (int d = 0; d < 2; d++) {
                int side = nearer(d, cell);
                distances[d][cell] = plane.isWall(d, side) ? distance(d, side, cell) : Double.POSITIVE_INFINITY;
            }
            wallDistance[cell] = Math.min(distances[0][cell], distances[1][cell]);
        }
    }

    /** Takes the rates from the plane's present flow. */
    void refresh() {
        for (int cell = 0; cell < layout.cells; cell++) {
            density[cell] = layout.gas.density(plane.q, Gas.SIZE * cell);
            viscosity[cell] = layout.gas.viscosityAt(Gas.speedSquared(plane.q, Gas.SIZE * cell));
            double squares = 0;
            for (int d = 0; d < layout.directions(); d++) {
                squares += squaredRate(d, cell);
            }
            rate[cell] = Math.sqrt(squares);
        }
    }

    /** Returns a direction's share in a cell: all of it if its wall is the nearer, and half if both are as near. */
    double share(int direction, int cell) {
        double own = distances[direction][cell];
        double other = distances[1 - direction][cell];
        return Math.abs(own - other) < 1e-9 * Math.min(own, other) ? 0.5 : own < other ? 1 : 0;
    }

    WallFunction wall(int direction, int side, int cell) {
        return WallFunction.of(plane, cell, distance(direction, side, cell));
    }

    private int nearer(int d, int cell) {
        boolean first = plane.distance(d, 0, cell) < plane.distance(d, 1, cell);
        return plane.isWall(d, 0) && (first || !plane.isWall(d, 1)) ? 0 : 1;
    }

    private double distance(int d, int side, int cell) {
        return cosines[d][side] * plane.distance(d, side, cell);
    }

    /** Differences in the logarithm of the distance from the wall are exact in the law of the wall, however coarse the cells. */
    private double squaredRate(int d, int cell) {
        int side = nearer(d, cell);
        int inner = layout.neighbour(d, cell, side == 0 ? -1 : 1);
        int outer = layout.neighbour(d, cell, side == 0 ? 1 : -1);
        double y = distance(d, side, cell);
        if (plane.isWall(d, side) && inner == cell) {
            return Gas.speedSquared(plane.q, Gas.SIZE * cell)
                    * Math.pow(wall(d, side, cell).steepness() / y, 2);
        }
        double gap = plane.isWall(d, side)
                ? y * Math.log(distance(d, side, outer) / distance(d, side, inner))
                : distance(d, side, outer) - distance(d, side, inner);
        // The velocity along the line changes in a shock, which is not shear.
        double sideways = d == 0 ? plane.q[Gas.SIZE * outer + 2] - plane.q[Gas.SIZE * inner + 2] : 0;
        double upward = d == 1 ? plane.across(outer, cell) - plane.across(inner, cell) : 0;
        double forward =
                (plane.forward(plane.q, Gas.SIZE * outer, cell) - plane.forward(plane.q, Gas.SIZE * inner, cell))
                        / cosines[d][side];
        return (forward * forward + sideways * sideways + upward * upward) / (gap * gap);
    }
}
