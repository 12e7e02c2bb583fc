package org.kutta.viscous.airfoil;

/** The whole viscous stress and the heat flux through each face. Derivatives along a face come from its ends. */
final class ViscousFlux {
    private static final double PRANDTL = 0.72;
    private static final double TURBULENT_PRANDTL = 0.9;

    private final State flow;
    private final Metrics metrics;
    private final double heatCapacity;

    /** u, w and p/ρ at each point. */
    private final double[] ends;

    ViscousFlux(State flow) {
        this.flow = flow;
        metrics = flow.metrics;
        heatCapacity = flow.stream.gamma() / (flow.stream.gamma() - 1);
        ends = new double[3 * metrics.points.length / 2];
    }

    /** Takes the values at the points from the present flow. */
    void refresh() {
        int[] round = flow.mesh.corners;
        double[] q = flow.q;
        for (int n = 0, at = 0; n < round.length; n += 4, at += 3) {
            int a = round[n];
            int b = round[n + 1];
            int c = round[n + 2];
            int d = round[n + 3];
            ends[at] = 0.25 * (q[4 * a + 1] + q[4 * b + 1] + q[4 * c + 1] + q[4 * d + 1]);
            ends[at + 1] = 0.25 * (q[4 * a + 2] + q[4 * b + 2] + q[4 * c + 2] + q[4 * d + 2]);
            ends[at + 2] = 0.25 * (flow.theta[a] + flow.theta[b] + flow.theta[c] + flow.theta[d]);
        }
    }

    /** Adds a face's viscous terms to its flux. */
    void add(int face, double[] fluxes) {
        int[] stencil = flow.mesh.stencils;
        int left = stencil[Mesh.STENCIL * face + 1];
        int right = stencil[Mesh.STENCIL * face + 2];
        int from = 3 * stencil[Mesh.STENCIL * face + 4];
        int to = 3 * stencil[Mesh.STENCIL * face + 5];
        double[] q = flow.q;
        double ax = metrics.faceWeights[4 * face];
        double az = metrics.faceWeights[4 * face + 1];
        double bx = metrics.faceWeights[4 * face + 2];
        double bz = metrics.faceWeights[4 * face + 3];
        double sx = metrics.areas[face] * metrics.normals[2 * face];
        double sz = metrics.areas[face] * metrics.normals[2 * face + 1];
        double acrossU = q[4 * right + 1] - q[4 * left + 1];
        double acrossW = q[4 * right + 2] - q[4 * left + 2];
        double alongU = ends[to] - ends[from];
        double alongW = ends[to + 1] - ends[from + 1];
        double ux = ax * acrossU + bx * alongU;
        double wz = az * acrossW + bz * alongW;
        double shear = az * acrossU + bz * alongU + ax * acrossW + bx * alongW;
        double viscosity = viscosity(left, right);
        double forceX = viscosity * ((4 / 3.0 * ux - 2 / 3.0 * wz) * sx + shear * sz);
        double forceZ = viscosity * ((4 / 3.0 * wz - 2 / 3.0 * ux) * sz + shear * sx);
        double warming = (ax * sx + az * sz) * (flow.theta[right] - flow.theta[left])
                + (bx * sx + bz * sz) * (ends[to + 2] - ends[from + 2]);
        fluxes[4 * face + 1] -= forceX;
        fluxes[4 * face + 2] -= forceZ;
        fluxes[4 * face + 3] -= forceX * (q[4 * left + 1] + 0.5 * acrossU)
                + forceZ * (q[4 * left + 2] + 0.5 * acrossW)
                + (face < flow.mesh.firstWall ? conductivity(left, right) * warming : 0);
    }

    /** Adds the derivatives of the terms across a face, by the states of its two cells. */
    void linearise(int face, double[] byLeft, double[] byRight) {
        int left = flow.mesh.left(face);
        int right = flow.mesh.right(face);
        double conductance = metrics.conductance(face);
        double friction = viscosity(left, right) * conductance;
        double heat = conductivity(left, right) * conductance;
        addSide(face, left, friction, heat, byLeft);
        addSide(face, right, -friction, -heat, byRight);
    }

    private void addSide(int face, int cell, double friction, double heat, double[] block) {
        double[] q = flow.q;
        double nx = metrics.normals[2 * face];
        double nz = metrics.normals[2 * face + 1];
        double xx = friction * (1 + nx * nx * (1 / 3.0));
        double xz = friction * nx * nz * (1 / 3.0);
        double zz = friction * (1 + nz * nz * (1 / 3.0));
        int left = 4 * flow.mesh.left(face);
        int right = 4 * flow.mesh.right(face);
        double u = 0.5 * (q[left + 1] + q[right + 1]);
        double w = 0.5 * (q[left + 2] + q[right + 2]);
        double byPressure = heat / q[4 * cell];
        block[5] += xx;
        block[6] += xz;
        block[9] += xz;
        block[10] += zz;
        block[12] -= byPressure * flow.theta[cell];
        block[13] += u * xx + w * xz;
        block[14] += u * xz + w * zz;
        block[15] += byPressure;
    }

    private double viscosity(int left, int right) {
        return 0.5 * (flow.viscosity[left] + flow.viscosity[right] + flow.eddy[left] + flow.eddy[right]);
    }

    private double conductivity(int left, int right) {
        return heatCapacity
                * (0.5 / PRANDTL * (flow.viscosity[left] + flow.viscosity[right])
                        + 0.5 / TURBULENT_PRANDTL * (flow.eddy[left] + flow.eddy[right]));
    }
}
