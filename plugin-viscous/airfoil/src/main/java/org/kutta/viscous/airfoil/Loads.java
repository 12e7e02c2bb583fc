package org.kutta.viscous.airfoil;

import org.kutta.api.Vec3;

/**
 * The loads on the airfoil in wind axes, as coefficients on its own chord.
 *
 * @param friction the part of the drag that is viscous stress
 * @param pressures Cp on each face of the wall, from the lower trailing edge
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Loads(double lift, double drag, double moment, double friction, double[] pressures) {
    /** Sums the fluxes through the wall, as they were last found. The moment is about a point of the airfoil, in metres. */
    static Loads of(Iteration iteration, Vec3 centre) {
        State flow = iteration.flow;
        Metrics metrics = flow.metrics;
        Vec3 about = metrics.place(centre);
        double cos = Math.cos(flow.stream.alpha());
        double sin = Math.sin(flow.stream.alpha());
        double[] pressures = new double[flow.mesh.wallFaces()];
        double lift = 0;
        double drag = 0;
        double moment = 0;
        double pressureDrag = 0;
        for (int n = 0; n < pressures.length; n++) {
            int face = flow.mesh.firstWall + n;
            double areaX = metrics.areas[face] * metrics.normals[2 * face];
            double areaZ = metrics.areas[face] * metrics.normals[2 * face + 1];
            double forceX = 2 * (iteration.equations.fluxes[4 * face + 1] - flow.stream.pressure() * areaX);
            double forceZ = 2 * (iteration.equations.fluxes[4 * face + 2] - flow.stream.pressure() * areaZ);
            pressures[n] = 2 * (iteration.equations.wallPressures[n] - flow.stream.pressure());
            lift += forceZ * cos - forceX * sin;
            drag += forceX * cos + forceZ * sin;
            moment += (metrics.middle(face, 1) - about.z()) * forceX - (metrics.middle(face, 0) - about.x()) * forceZ;
            pressureDrag += pressures[n] * (areaX * cos + areaZ * sin);
        }
        return new Loads(lift, drag, moment, drag - pressureDrag, pressures);
    }
}
