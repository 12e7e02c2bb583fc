package org.kutta.panel.core.influence;

import static org.kutta.panel.core.influence.Lanes.BLOCK;
import static org.kutta.panel.core.influence.Lanes.SPECIES;
import static org.kutta.panel.core.influence.Lanes.STEP;

import jdk.incubator.vector.DoubleVector;
import org.kutta.api.Vec3;

/**
 * Expands the kernels about a panel's centroid to second order, which gives monopole, dipole and quadrupole terms (NASA
 * CR-3079, appendix D). Each series is six rows, to be multiplied by the panel's {@link Moments}. The factor 1/4π is
 * left out. Points that are too near get zeros.
 *
 * <p>In supersonic flow R² = r·Mr, where M takes a vector to minus its conormal, and the series serve for panels that lie
 * well inside the Mach cone. The doublet's series then lack a factor of −1.
 */
final class FarField {
    /** First rows of the series in {@link #terms}. For velocities, the doublet has one for each of its slopes. */
    static final int SOURCE = 0, DOUBLET = 6, DOUBLET_Y = 12;

    /** The points in the panel's frame: three rows. */
    final double[] points = Lanes.rows(3);
    /** The directions of the velocities wanted, in the panel's frame: three rows. */
    final double[] directions = Lanes.rows(3);

    final double[] terms = Lanes.rows(18);
    /** The most that R² may vary over a panel that is expanded inside a Mach cone. At five radii it varies by 0.44. */
    private static final double CONE_VARIATION = 0.35;

    /** 1/R for each point; 0 if it is near, and −0 if the panel is outside its Mach cone. */
    private final double[] inverse = Lanes.rows(1);

    private final double[] cube = Lanes.rows(6);
    private final double[] factors = Lanes.rows(3);

    private final Metric metric;

    /** M times the points and the directions. */
    private final double[] metricPoints;

    private final double[] metricDirections;
    private Vec3 axis = Vec3.ZERO;

    // The in-plane entries of M.
    private double mxx = 1;
    private double mxy;
    private double myy = 1;

    FarField(Metric metric) {
        this.metric = metric;
        metricPoints = metric.isSupersonic() ? Lanes.rows(3) : points;
        metricDirections = metric.isSupersonic() ? Lanes.rows(3) : directions;
    }

    /** Sorts the points into near and far, and tells whether any may be far. */
    boolean measure(Panel panel, double radii, int count) {
        if (metric.isSupersonic()) {
            return measureInCones(panel, count);
        }
        double reach = radii * panel.radius();
        for (int i = 0; i < count; i += STEP) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, points, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, points, BLOCK + i);
            DoubleVector h = DoubleVector.fromArray(SPECIES, points, 2 * BLOCK + i);
            DoubleVector distance = x.fma(x, y.fma(y, h.mul(h))).sqrt();
            DoubleVector.broadcast(SPECIES, 1.0)
                    .div(distance)
                    .blend(0.0, distance.lt(reach))
                    .intoArray(inverse, i);
        }
        return true;
    }

    /** Measures points that have moved since {@link #measure}, and leaves each as near or as far as it was. */
    void remeasure(int count) {
        for (int i = 0; i < count; i++) {
            double x = points[i];
            double y = points[BLOCK + i];
            double h = points[2 * BLOCK + i];
            inverse[i] = inverse[i] == 0 ? 0 : 1 / Math.sqrt(x * x + y * y + h * h);
        }
    }

    /** Lists the lanes of the near points, and returns how many there are. */
    int findNear(int[] lanes, int count) {
        int found = 0;
        for (int lane = 0; lane < count; lane++) {
            if (Double.doubleToRawLongBits(inverse[lane]) == 0) {
                lanes[found++] = lane;
            }
        }
        return found;
    }

    /** Bounds the change in R² over the panel by the box along its frame's axes. */
    private boolean measureInCones(Panel panel, int count) {
        Frame frame = panel.frame();
        axis = frame.resolve(metric.axis());
        mxx = 2 * axis.x() * axis.x() - 1;
        mxy = 2 * axis.x() * axis.y();
        myy = 2 * axis.y() * axis.y() - 1;
        Lanes.conormals(axis, -1, points, metricPoints, count);
        Vec3 box = panel.box();
        double radius = panel.radius();
        double ahead = -Math.abs(axis.x()) * box.x() - Math.abs(axis.y()) * box.y() - Math.abs(axis.z()) * box.z();
        boolean anyFar = false;
        for (int i = 0; i < count; i++) {
            double along = axis.x() * points[i] + axis.y() * points[BLOCK + i] + axis.z() * points[2 * BLOCK + i];
            double px = metricPoints[i];
            double py = metricPoints[BLOCK + i];
            double pz = metricPoints[2 * BLOCK + i];
            double squared = px * points[i] + py * points[BLOCK + i] + pz * points[2 * BLOCK + i];
            double change =
                    2 * (Math.abs(px) * box.x() + Math.abs(py) * box.y() + Math.abs(pz) * box.z()) + radius * radius;
            boolean isFar = along > 0 && change < CONE_VARIATION * squared;
            inverse[i] = isFar
                    ? 1 / Math.sqrt(squared)
                    : along < 1.001 * ahead - 1e-9 * radius || squared < -change ? -0.0 : 0.0;
            anyFar |= isFar;
        }
        return anyFar;
    }

    /** Fills the series of −1/R and h/R³. */
    void potential(int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector g = DoubleVector.fromArray(SPECIES, inverse, i);
            g.neg().intoArray(terms, SOURCE * BLOCK + i);
            g.mul(g)
                    .mul(g)
                    .mul(DoubleVector.fromArray(SPECIES, points, 2 * BLOCK + i))
                    .intoArray(terms, DOUBLET * BLOCK + i);
        }
        expand(1, terms, SOURCE * BLOCK, count);
        expand(3, terms, DOUBLET * BLOCK, count);
    }

    /** Fills the series of the velocity components of a unit source, and of unit doublet slopes in ξ and η. */
    void velocity(int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector g = DoubleVector.fromArray(SPECIES, inverse, i);
            g.mul(g).mul(g).intoArray(cube, i);
            DoubleVector x = DoubleVector.fromArray(SPECIES, points, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, points, BLOCK + i);
            DoubleVector h = DoubleVector.fromArray(SPECIES, points, 2 * BLOCK + i);
            DoubleVector nx = DoubleVector.fromArray(SPECIES, directions, i);
            DoubleVector ny = DoubleVector.fromArray(SPECIES, directions, BLOCK + i);
            DoubleVector nz = DoubleVector.fromArray(SPECIES, directions, 2 * BLOCK + i);
            nx.mul(DoubleVector.fromArray(SPECIES, metricPoints, i))
                    .add(ny.mul(DoubleVector.fromArray(SPECIES, metricPoints, BLOCK + i)))
                    .add(nz.mul(DoubleVector.fromArray(SPECIES, metricPoints, 2 * BLOCK + i)))
                    .intoArray(factors, i);
            nx.mul(h).sub(nz.mul(x)).intoArray(factors, BLOCK + i);
            ny.mul(h).sub(nz.mul(y)).intoArray(factors, 2 * BLOCK + i);
        }
        expand(3, cube, 0, count);
        if (metric.isSupersonic()) {
            Lanes.conormals(axis, -1, directions, metricDirections, count);
        }
        // The numerators are n·r − n_x ξ − n_y η; n_x h − n_z x + n_z ξ; and n_y h − n_z y + n_z η.
        multiply(0, SOURCE, count);
        addTimesCoordinate(false, metricDirections, 0, -1, SOURCE, count);
        addTimesCoordinate(true, metricDirections, 1, -1, SOURCE, count);
        multiply(1, DOUBLET, count);
        addTimesCoordinate(false, directions, 2, 1, DOUBLET, count);
        multiply(2, DOUBLET_Y, count);
        addTimesCoordinate(true, directions, 2, 1, DOUBLET_Y, count);
    }

    /** Completes the series of a multiple of 1/Rᵏ from its first row. */
    private void expand(int k, double[] series, int at, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector g = DoubleVector.fromArray(SPECIES, inverse, i);
            DoubleVector x = DoubleVector.fromArray(SPECIES, metricPoints, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, metricPoints, BLOCK + i);
            DoubleVector g2 = g.mul(g);
            DoubleVector first =
                    DoubleVector.fromArray(SPECIES, series, at + i).mul(g2).mul(k);
            DoubleVector second = first.mul(g2).mul(0.5 * (k + 2));

            DoubleVector secondX = second.mul(x);
            first.mul(x).intoArray(series, at + BLOCK + i);
            first.mul(y).intoArray(series, at + 2 * BLOCK + i);
            secondX.fma(x, first.mul(-0.5 * mxx)).intoArray(series, at + 3 * BLOCK + i);
            secondX.fma(y.add(y), first.mul(-mxy)).intoArray(series, at + 4 * BLOCK + i);
            second.mul(y).fma(y, first.mul(-0.5 * myy)).intoArray(series, at + 5 * BLOCK + i);
        }
    }

    /** Sets a series to that of 1/R³ times one of the factors. */
    private void multiply(int factor, int series, int count) {
        for (int term = 0; term < Facet.TERMS; term++) {
            for (int i = 0; i < count; i += STEP) {
                DoubleVector.fromArray(SPECIES, cube, term * BLOCK + i)
                        .mul(DoubleVector.fromArray(SPECIES, factors, factor * BLOCK + i))
                        .intoArray(terms, (series + term) * BLOCK + i);
            }
        }
    }

    /** Adds the series of ξ/R³ or η/R³, times a signed component of the direction. */
    private void addTimesCoordinate(boolean eta, double[] vectors, int component, double sign, int series, int count) {
        for (int term = 0; term < 3; term++) {
            int raised = (series + (term == 0 ? 1 : term + 2) + (eta ? 1 : 0)) * BLOCK;
            for (int i = 0; i < count; i += STEP) {
                DoubleVector.fromArray(SPECIES, vectors, component * BLOCK + i)
                        .mul(sign)
                        .fma(
                                DoubleVector.fromArray(SPECIES, cube, term * BLOCK + i),
                                DoubleVector.fromArray(SPECIES, terms, raised + i))
                        .intoArray(terms, raised + i);
            }
        }
    }
}
