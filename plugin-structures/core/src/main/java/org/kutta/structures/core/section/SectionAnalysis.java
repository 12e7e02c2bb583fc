package org.kutta.structures.core.section;

import java.util.Arrays;

/**
 * Saint-Venant torsion of a section of one material, after NASA CR-185277.
 *
 * <p>The warping ψ solves ∇²ψ = 0 with ∂ψ/∂n = z nₓ − x n_z on every boundary. It is single-valued, so cells need no
 * special treatment. The shear centre is the pole about which ψ is orthogonal to x and z (Trefftz); by reciprocity it is
 * also that of the flexure problems when Poisson's ratio is zero.
 */
public final class SectionAnalysis {
    /** The number of {@link #pattern} functions. */
    public static final int PATTERNS = 5;

    private final SectionMesh mesh;
    private final Spot centroid;
    private final Spot shearCentre;

    /** The integrals of the products of 1, x and z about the centroid. */
    private final double[][] central;

    private final double[] warping;
    private final double[][] moments = new double[PATTERNS][PATTERNS];
    private final double[] slopeX;
    private final double[] slopeZ;
    private double torsionConstant;
    private double warpingConstant;

    /**
     * Meshes and solves a region.
     *
     * @param cells roughly half the number of triangles
     */
    public SectionAnalysis(Region region, int cells) {
        mesh = new SectionMesh(region, cells);
        Spot corner = mesh.nodes().get(0);
        double[][] rough = products(corner);
        centroid = new Spot(corner.x() + rough[0][1] / rough[0][0], corner.z() + rough[0][2] / rough[0][0]);
        central = products(centroid);
        warping = solveAboutCentroid();
        shearCentre = moveToShearCentre();
        Sample.integrate(mesh, shearCentre, this::addMoments);
        slopeX = new double[warping.length];
        slopeZ = new double[warping.length];
        averageSlopes();
    }

    private double[][] products(Spot origin) {
        double[][] sums = new double[3][3];
        Sample.integrate(mesh, origin, at -> addProducts(sums, new double[] {1, at.x, at.z}, at.weight));
        return sums;
    }

    private static void addProducts(double[][] sums, double[] values, double weight) {
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values.length; j++) {
                sums[i][j] += weight * values[i] * values[j];
            }
        }
    }

    /** Solves ∫∇v·∇ψ = ∫(z vₓ − x v_z). The load sums to zero, so a spring on one node only fixes the constant. */
    private double[] solveAboutCentroid() {
        Skyline matrix = new Skyline(mesh);
        double[] load = new double[mesh.nodes().size()];
        Sample.integrate(mesh, centroid, at -> {
            for (int i = 0; i < 6; i++) {
                load[at.nodes[i]] += at.weight * (at.z * at.byX[i] - at.x * at.byZ[i]);
                for (int j = 0; j < 6; j++) {
                    matrix.add(at.nodes[i], at.nodes[j], at.weight * (at.byX[i] * at.byX[j] + at.byZ[i] * at.byZ[j]));
                }
            }
        });
        matrix.add(load.length / 2, load.length / 2, 1);
        matrix.solve(load);
        return load;
    }

    /** Takes the best plane out of the warping. Its slopes locate the shear centre. */
    private Spot moveToShearCentre() {
        double[] sums = new double[3];
        Sample.integrate(mesh, centroid, at -> {
            double share = at.weight * at.of(warping, at.shape);
            sums[0] += share;
            sums[1] += share * at.x;
            sums[2] += share * at.z;
        });
        double determinant = central[1][1] * central[2][2] - central[1][2] * central[1][2];
        double byX = (sums[1] * central[2][2] - sums[2] * central[1][2]) / determinant;
        double byZ = (sums[2] * central[1][1] - sums[1] * central[1][2]) / determinant;
        for (int i = 0; i < warping.length; i++) {
            Spot node = mesh.nodes().get(i);
            warping[i] -= sums[0] / area() + byX * (node.x() - centroid.x()) + byZ * (node.z() - centroid.z());
        }
        return new Spot(centroid.x() - byZ, centroid.z() + byX);
    }

    /** J is summed as the energy of the shear strains, because Ip − ∫|∇ψ|² cancels badly on thin sections. */
    private void addMoments(Sample at) {
        double byX = at.of(warping, at.byX);
        double byZ = at.of(warping, at.byZ);
        double value = at.of(warping, at.shape);
        torsionConstant += at.weight * ((byX - at.z) * (byX - at.z) + (byZ + at.x) * (byZ + at.x));
        warpingConstant += at.weight * value * value;
        addProducts(moments, pattern(at.x, at.z, byX, byZ), at.weight);
    }

    private void averageSlopes() {
        double[] areas = new double[warping.length];
        Sample.atNodes(mesh, shearCentre, (at, node) -> {
            areas[node] += at.weight;
            slopeX[node] += at.weight * at.of(warping, at.byX);
            slopeZ[node] += at.weight * at.of(warping, at.byZ);
        });
        Arrays.setAll(slopeX, node -> slopeX[node] / areas[node]);
        Arrays.setAll(slopeZ, node -> slopeZ[node] / areas[node]);
    }

    private static double[] pattern(double x, double z, double byX, double byZ) {
        return new double[] {1, x, z, x * x + z * z, z * byX - x * byZ};
    }

    /**
     * Returns at a node the patterns that a beam's axial strain is made of, about the shear centre: 1, x, z, x² + z² and
     * z ψₓ − x ψ_z. They belong to extension, the two curvatures, half the square of the twist rate, and the twist rate
     * times that of the pretwist.
     */
    public double[] pattern(int node) {
        Spot spot = mesh.nodes().get(node);
        return pattern(spot.x() - shearCentre.x(), spot.z() - shearCentre.z(), slopeX[node], slopeZ[node]);
    }

    /** Returns the integral of the product of two {@link #pattern} functions. */
    public double moment(int first, int second) {
        return moments[first][second];
    }

    /** Returns the size of the shear strain at a node, for a unit twist rate. */
    public double shear(int node) {
        Spot spot = mesh.nodes().get(node);
        return Math.hypot(slopeX[node] - (spot.z() - shearCentre.z()), slopeZ[node] + spot.x() - shearCentre.x());
    }

    /** Returns the warping at a node, about the shear centre and with zero mean. */
    public double warping(int node) {
        return warping[node];
    }

    public SectionMesh mesh() {
        return mesh;
    }

    public double area() {
        return central[0][0];
    }

    public Spot centroid() {
        return centroid;
    }

    public Spot shearCentre() {
        return shearCentre;
    }

    /** Returns ∫z² about the centroid. */
    public double flapInertia() {
        return central[2][2];
    }

    /** Returns ∫x² about the centroid. */
    public double lagInertia() {
        return central[1][1];
    }

    /** Returns ∫xz about the centroid. */
    public double productInertia() {
        return central[1][2];
    }

    public double torsionConstant() {
        return torsionConstant;
    }

    public double warpingConstant() {
        return warpingConstant;
    }
}
