package org.kutta.panel.core.influence;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;

/**
 * The incompressible velocities of sources and vorticity on curved panels. A distant panel acts from its four Gauss points, on
 * many field points at once; a near one is left to {@link CurvedQuadrature}.
 */
public final class CurvedInfluences {
    /** The most points that one call should be given. */
    public static final int BLOCK = 128;

    private static final double FAR_RADII = 6;
    private static final Gauss RULE = Gauss.of(2);

    private final List<Lumped> carriers;
    private final int variables;
    private final boolean mirrored;

    /** A carrier as four points, and the strengths there of each variable that it depends on. */
    private static final class Lumped {
        private final Carrier carrier;
        private final Vec3[] places = new Vec3[4];
        private final Map<Integer, double[]> sources = new TreeMap<>();
        private final Map<Integer, double[]> vortices = new TreeMap<>();

        Lumped(Carrier carrier) {
            this.carrier = carrier;
            double[] frame = new double[9];
            double[] slopes = new double[2 * CurvedQuadrature.MOST_TERMS];
            for (int g = 0; g < 4; g++) {
                double u = RULE.abscissa(g % 2);
                double v = RULE.abscissa(g / 2);
                carrier.panel().evaluate(u, v, frame);
                carrier.shapes().slopes(u, v, slopes);
                places[g] = Vec3.at(frame, 0);
                double area = Vec3.at(frame, 1).cross(Vec3.at(frame, 2)).length();
                for (int k = 0; k < carrier.sources().size(); k++) {
                    Form form = carrier.sources().get(k);
                    for (int term = 0; term < form.size(); term++) {
                        sources.computeIfAbsent(form.variable(term), added -> new double[4])[g] +=
                                form.weight(term) * area * (k == 0 ? 1 : k == 1 ? u : v);
                    }
                }
                for (int k = 0; k < carrier.doublets().size(); k++) {
                    Form form = carrier.doublets().get(k);
                    Vec3 vorticity = Vec3.at(frame, 2).times(slopes[2 * k]).plus(-slopes[2 * k + 1], Vec3.at(frame, 1));
                    for (int term = 0; term < form.size(); term++) {
                        double[] own = vortices.computeIfAbsent(form.variable(term), added -> new double[12]);
                        Vec3.at(own, g).plus(form.weight(term), vorticity).store(own, g);
                    }
                }
            }
        }
    }

    /** Takes carriers whose forms are in so many variables, and whose images in y = 0 act too if they are mirrored. */
    public CurvedInfluences(List<Carrier> carriers, int variables, boolean mirrored) {
        this.carriers = carriers.stream().map(Lumped::new).toList();
        this.variables = variables;
        this.mirrored = mirrored;
    }

    /**
     * Returns the velocities by variable, axis and point.
     *
     * @param firstOwn if the points are the centres of consecutive carriers, the first of those; otherwise negative. Such a point
     *     takes the upper side's value.
     */
    public double[][][] at(List<Vec3> points, int firstOwn, RunContext run) {
        double[][][] velocities = new double[variables][3][points.size()];
        for (int image = 0; image < (mirrored ? 2 : 1); image++) {
            Pass pass = new Pass(
                    image == 0 ? points : points.stream().map(Vec3::mirrored).toList(),
                    image == 0 ? 1 : -1,
                    velocities);
            for (int k = 0; k < carriers.size(); k++) {
                run.checkCancelled();
                pass.add(carriers.get(k), image == 0 && firstOwn >= 0 ? k - firstOwn : -1);
            }
        }
        return velocities;
    }

    /** Adds carriers' velocities at some points. Its loops run over whole separate arrays, which the compiler vectorises. */
    private static final class Pass {
        private final List<Vec3> points;
        private final double[] x;
        private final double[] y;
        private final double[] z;

        /** 1/4π at a far point, and 0 at a near one. */
        private final double[] far;

        private final double[] scratch;

        /** r/4πR³, by axis and Gauss point. */
        private final double[][][] kernels;

        private final double[] signs;
        private final double[][][] velocities;
        private final CurvedQuadrature quadrature = new CurvedQuadrature();

        Pass(List<Vec3> points, double signY, double[][][] velocities) {
            this.points = points;
            this.velocities = velocities;
            x = points.stream().mapToDouble(Vec3::x).toArray();
            y = points.stream().mapToDouble(Vec3::y).toArray();
            z = points.stream().mapToDouble(Vec3::z).toArray();
            far = new double[x.length];
            scratch = new double[x.length];
            kernels = new double[3][4][x.length];
            signs = new double[] {1, signY, 1};
        }

        void add(Lumped lumped, int own) {
            CurvedPanel panel = lumped.carrier.panel();
            squaredDistances(panel.centre());
            double reach = FAR_RADII * FAR_RADII * panel.radius() * panel.radius();
            boolean anyFar = false;
            for (int i = 0; i < x.length; i++) {
                far[i] = scratch[i] > reach ? 0.25 / Math.PI : 0;
                anyFar |= scratch[i] > reach;
                if (scratch[i] <= reach) {
                    addNear(lumped.carrier, i, i == own);
                }
            }
            if (anyFar) {
                addFar(lumped);
            }
        }

        private void squaredDistances(Vec3 from) {
            double fromX = from.x();
            double fromY = from.y();
            double fromZ = from.z();
            for (int i = 0; i < x.length; i++) {
                scratch[i] = (x[i] - fromX) * (x[i] - fromX)
                        + (y[i] - fromY) * (y[i] - fromY)
                        + (z[i] - fromZ) * (z[i] - fromZ);
            }
        }

        private void addNear(Carrier carrier, int i, boolean own) {
            if (own) {
                quadrature.own(carrier);
            } else {
                quadrature.near(carrier, points.get(i));
            }
            for (int k = 0; k < carrier.size(); k++) {
                Form form = carrier.form(k);
                for (int term = 0; term < form.size(); term++) {
                    double[][] sums = velocities[form.variable(term)];
                    for (int axis = 0; axis < 3; axis++) {
                        sums[axis][i] +=
                                0.25 / Math.PI * signs[axis] * form.weight(term) * quadrature.sums[3 * k + axis];
                    }
                }
            }
        }

        private void addFar(Lumped lumped) {
            for (int g = 0; g < 4; g++) {
                Vec3 place = lumped.places[g];
                squaredDistances(place);
                invertCubes(scratch, far);
                offsets(x, place.x(), scratch, kernels[0][g]);
                offsets(y, place.y(), scratch, kernels[1][g]);
                offsets(z, place.z(), scratch, kernels[2][g]);
            }
            lumped.sources.forEach((variable, strengths) -> {
                for (int axis = 0; axis < 3; axis++) {
                    addFour(signs[axis], strengths, 0, 1, kernels[axis], velocities[variable][axis]);
                }
            });
            lumped.vortices.forEach((variable, vorticity) -> {
                for (int axis = 0; axis < 3; axis++) {
                    addFour(
                            signs[axis],
                            vorticity,
                            (axis + 1) % 3,
                            3,
                            kernels[(axis + 2) % 3],
                            velocities[variable][axis]);
                    addFour(
                            -signs[axis],
                            vorticity,
                            (axis + 2) % 3,
                            3,
                            kernels[(axis + 1) % 3],
                            velocities[variable][axis]);
                }
            });
        }

        private static void invertCubes(double[] squared, double[] factors) {
            for (int i = 0; i < squared.length; i++) {
                squared[i] = factors[i] / (squared[i] * Math.sqrt(squared[i]) + Double.MIN_NORMAL);
            }
        }

        private static void offsets(double[] coordinates, double from, double[] factors, double[] out) {
            for (int i = 0; i < out.length; i++) {
                out[i] = (coordinates[i] - from) * factors[i];
            }
        }

        private static void addFour(
                double sign, double[] weights, int first, int stride, double[][] rows, double[] sum) {
            addTwo(sign * weights[first], rows[0], sign * weights[first + stride], rows[1], sum);
            addTwo(sign * weights[first + 2 * stride], rows[2], sign * weights[first + 3 * stride], rows[3], sum);
        }

        private static void addTwo(double a, double[] first, double b, double[] second, double[] sum) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += a * first[i] + b * second[i];
            }
        }
    }
}
