package org.kutta.structures.core.section;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** The quadratic shape functions of one triangle at one point. It is moved from point to point, to spare allocation. */
final class Sample {
    /** Dunavant's rule of degree four (Int. J. Numer. Meth. Eng. 21, 1985): two area coordinates and a weight. */
    private static final double[][] RULE = rule(0.445948490915965, 0.223381589678011, 0.091576213509771);

    private static final double[][] NODES = {{1, 0}, {0, 1}, {0, 0}, {0.5, 0.5}, {0, 0.5}, {0.5, 0}};

    final int[] nodes = new int[6];
    final double[] shape = new double[6];
    final double[] byX = new double[6];
    final double[] byZ = new double[6];

    /** The place, measured from the origin, and the area that it stands for. */
    double x;

    double z;
    double weight;

    private final SectionMesh mesh;
    private final Spot origin;
    private final Spot[] corners = new Spot[3];
    private final double[] coordinates = new double[3];

    private Sample(SectionMesh mesh, Spot origin) {
        this.mesh = mesh;
        this.origin = origin;
    }

    private static double[][] rule(double a, double weight, double b) {
        double rest = 1.0 / 3 - weight;
        return new double[][] {
            {a, a, weight},
            {a, 1 - 2 * a, weight},
            {1 - 2 * a, a, weight},
            {b, b, rest},
            {b, 1 - 2 * b, rest},
            {1 - 2 * b, b, rest}
        };
    }

    /** Visits the quadrature points of every triangle. */
    static void integrate(SectionMesh mesh, Spot origin, Consumer<Sample> visitor) {
        Sample sample = new Sample(mesh, origin);
        for (int t = 0; t < mesh.triangles(); t++) {
            sample.enter(t);
            for (double[] point : RULE) {
                sample.move(point[0], point[1], point[2]);
                visitor.accept(sample);
            }
        }
    }

    /** Visits the nodes of every triangle, with the whole triangle's area as weight. */
    static void atNodes(SectionMesh mesh, Spot origin, ObjIntConsumer<Sample> visitor) {
        Sample sample = new Sample(mesh, origin);
        for (int t = 0; t < mesh.triangles(); t++) {
            sample.enter(t);
            for (int i = 0; i < 6; i++) {
                sample.move(NODES[i][0], NODES[i][1], 1);
                visitor.accept(sample, sample.nodes[i]);
            }
        }
    }

    /** Returns the sum of a nodal field times {@link #shape}, {@link #byX} or {@link #byZ}. */
    double of(double[] field, double[] functions) {
        double sum = 0;
        for (int i = 0; i < 6; i++) {
            sum += field[nodes[i]] * functions[i];
        }
        return sum;
    }

    private void enter(int triangle) {
        Arrays.setAll(nodes, i -> mesh.node(triangle, i));
        Arrays.setAll(corners, i -> mesh.nodes().get(nodes[i]));
    }

    private void move(double first, double second, double share) {
        coordinates[0] = first;
        coordinates[1] = second;
        coordinates[2] = 1 - first - second;
        double twiceArea = corners[0].turn(corners[1], corners[2]);
        weight = share * twiceArea / 2;
        x = -origin.x();
        z = -origin.z();
        for (int i = 0; i < 3; i++) {
            Spot here = corners[i];
            Spot next = corners[(i + 1) % 3];
            Spot last = corners[(i + 2) % 3];
            double own = coordinates[i];
            double following = coordinates[(i + 1) % 3];
            x += own * here.x();
            z += own * here.z();
            shape[i] = own * (2 * own - 1);
            byX[i] = (4 * own - 1) * (next.z() - last.z()) / twiceArea;
            byZ[i] = (4 * own - 1) * (last.x() - next.x()) / twiceArea;
            shape[3 + i] = 4 * own * following;
            byX[3 + i] = 4 * (following * (next.z() - last.z()) + own * (last.z() - here.z())) / twiceArea;
            byZ[3 + i] = 4 * (following * (last.x() - next.x()) + own * (here.x() - last.x())) / twiceArea;
        }
    }
}
