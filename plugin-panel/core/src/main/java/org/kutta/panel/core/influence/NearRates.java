package org.kutta.panel.core.influence;

import static org.kutta.panel.core.influence.Lanes.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;

/**
 * The exact derivative of a moving panel's potential at fixed points, without the factor 1/4π.
 *
 * <p>A doublet sheet is a set of vortex rings, and a ring that moves at the velocity V sweeps out solid angle. With K = r/R³,
 *
 * <pre>δφ = ∬ (V × (∇μ × n) − σV + δμ n)·K dS − ∬ (δσ + σ ∇·V)/R dS + ∮ μ (V × t)·K dℓ</pre>
 *
 * On a facet the vector q in the first bracket is quadratic. Its normal part acts as a doublet. Its tangential part, by the
 * divergence theorem, acts as a source and as ∮ q·ν/R dℓ. So only the integrals along edges are new.
 */
final class NearRates {
    /** The panel's edges, counter-clockwise. Along the edges between its facets the line integrals cancel. */
    private static final List<Edge> OUTLINE =
            List.of(outline(0, 1, 2), outline(2, 5, 8), outline(8, 7, 6), outline(6, 3, 0));

    /** Where the weights of a column start, for a facet: six of the doublet, six of the source, and three for each edge. */
    private static final int OF_SOURCE = 6, OF_EDGES = 12, SIZE = 24;

    private final NearField near = new NearField(Metric.SUBSONIC);
    private final EdgeIntegrals line = new EdgeIntegrals();
    private final double[] lines = Lanes.rows(12);

    private List<Facet> facets = List.of();
    private double[][] ofFacets = {};
    private List<Edge> edges = List.of();
    private double[][] ofEdges = {};

    /** An edge between two nodes, and the weights of the nodal doublets in the values at its start, middle and end. */
    private record Edge(int from, int to, List<double[]> weights) {}

    /** Returns the three rows in which to put the points. */
    double[] points() {
        return near.points;
    }

    void prepare(MovingPanel moving) {
        Panel panel = moving.panel();
        // Even a wake's flat strip warps as it moves.
        facets = panel.untrailed().facets(Vec3.ZERO);
        int columns = moving.columns().size();
        ofFacets = new double[facets.size()][SIZE * columns];
        edges = facets.size() == 5
                ? OUTLINE
                : facets.stream().flatMap(NearRates::edgesOf).toList();
        ofEdges = new double[edges.size()][12 * columns];
        for (int k = 0; k < facets.size(); k++) {
            weighFacet(moving, facets.get(k), ofFacets[k]);
        }
        for (int k = 0; k < edges.size(); k++) {
            for (int c = 0; c < columns; c++) {
                MovingPanel.Column column = moving.columns().get(c);
                weighEdge(edges.get(k), moving.doublets()[column.flow()], column.motion(), ofEdges[k], 12 * c);
            }
        }
    }

    private static Edge outline(int... nodes) {
        return new Edge(
                nodes[0],
                nodes[2],
                Arrays.stream(nodes).mapToObj(Faceting::unit).toList());
    }

    /** Beside a collapsed edge the doublet is not quite the outline's parabola, so each facet's own edges serve. */
    private static Stream<Edge> edgesOf(Facet facet) {
        return IntStream.range(0, facet.corners.length)
                .mapToObj(k -> new Edge(
                        facet.corners[k],
                        facet.corners[(k + 1) % facet.corners.length],
                        DoubleStream.of(0, 0.5, 1)
                                .mapToObj(t -> nodeWeights(facet, Facet.EDGE_SIZE * k, t))
                                .toList()));
    }

    private static double[] nodeWeights(Facet facet, int edge, double t) {
        double[] weights = new double[9];
        for (int node = 0; node < weights.length; node++) {
            double[] along = new double[3];
            addAlong(facet.edges, edge, 1, facet.polynomial(node, new double[] {1}), along, 0);
            weights[node] = along[0] + t * (along[1] + t * along[2]);
        }
        return weights;
    }

    /** Sets the cubic μV along an edge, component by component. */
    private static void weighEdge(Edge edge, double[] nodal, PanelMotion motion, double[] weights, int at) {
        double[] values = new double[3];
        for (int k = 0; k < values.length; k++) {
            for (int node = 0; node < nodal.length; node++) {
                values[k] += edge.weights().get(k)[node] * nodal[node];
            }
        }
        double start = values[0];
        double bend = 2 * (start + values[2]) - 4 * values[1];
        double slope = values[2] - start - bend;
        Vec3 velocity = motion.node(edge.from());
        Vec3 change = motion.node(edge.to()).minus(velocity);
        velocity.times(start).store(weights, at / 3);
        velocity.times(slope).plus(start, change).store(weights, at / 3 + 1);
        velocity.times(bend).plus(slope, change).store(weights, at / 3 + 2);
        change.times(bend).store(weights, at / 3 + 3);
    }

    private static void weighFacet(MovingPanel moving, Facet facet, double[] weights) {
        Panel panel = moving.panel();
        double[][] shares = {facet.barycentric(0), facet.barycentric(1), facet.barycentric(2)};
        double[][] doublets = Arrays.stream(moving.doublets())
                .map(nodal -> facet.polynomial(0, nodal))
                .toArray(double[][]::new);
        double[][] sources = Arrays.stream(moving.sources())
                .map(terms -> facet.polynomial(9, terms))
                .toArray(double[][]::new);
        int twistNode = Faceting.twistNode(facet);
        for (int c = 0; c < moving.columns().size(); c++) {
            MovingPanel.Column column = moving.columns().get(c);
            // The linear functions V_ξ, V_η, V_h and δσ.
            double[][] linear = new double[4][3];
            for (int corner = 0; corner < 3; corner++) {
                Vec3 point = panel.node(facet.corners[corner]);
                Vec3 velocity = column.motion().node(facet.corners[corner]);
                Vec3 local = facet.frame.resolve(velocity);
                double sourceRate = moving.sourceRate(
                        column, panel.frame().local(point), column.motion().local(point, velocity));
                for (int term = 0; term < 3; term++) {
                    linear[0][term] += local.x() * shares[corner][term];
                    linear[1][term] += local.y() * shares[corner][term];
                    linear[2][term] += local.z() * shares[corner][term];
                    linear[3][term] += sourceRate * shares[corner][term];
                }
            }
            weighColumn(facet, linear, doublets[column.flow()], sources[column.flow()], weights, SIZE * c);
            double twist = column.motion().twist(moving.doublets()[column.flow()]) * (twistNode % 4 == 0 ? 4 : -4);
            for (int term = 0; term < Facet.TERMS; term++) {
                weights[SIZE * c + term] += twist * facet.polynomials[Facet.TERMS * twistNode + term];
            }
        }
    }

    private static void weighColumn(
            Facet facet, double[][] linear, double[] mu, double[] sigma, double[] weights, int at) {
        double[] slopeX = {mu[1], 2 * mu[3], mu[4]};
        double[] slopeY = {mu[2], mu[4], 2 * mu[5]};
        double[] qx = new double[Facet.TERMS];
        double[] qy = new double[Facet.TERMS];
        addProduct(1, linear[2], slopeX, qx, 0);
        addProduct(-1, linear[0], sigma, qx, 0);
        addProduct(1, linear[2], slopeY, qy, 0);
        addProduct(-1, linear[1], sigma, qy, 0);
        addProduct(-1, linear[0], slopeX, weights, at);
        addProduct(-1, linear[1], slopeY, weights, at);
        addProduct(-1, linear[2], sigma, weights, at);
        double growth = linear[0][1] + linear[1][2];
        weights[at + OF_SOURCE] = qx[1] + qy[2] + linear[3][0] + growth * sigma[0];
        weights[at + OF_SOURCE + 1] = 2 * qx[3] + qy[4] + linear[3][1] + growth * sigma[1];
        weights[at + OF_SOURCE + 2] = qx[4] + 2 * qy[5] + linear[3][2] + growth * sigma[2];
        for (int k = 0; k < facet.corners.length; k++) {
            int edge = Facet.EDGE_SIZE * k;
            addAlong(facet.edges, edge, facet.edges[edge + Facet.TANGENT_Y], qx, weights, at + OF_EDGES + 3 * k);
            addAlong(facet.edges, edge, -facet.edges[edge + Facet.TANGENT_X], qy, weights, at + OF_EDGES + 3 * k);
        }
    }

    private static void addProduct(double factor, double[] p, double[] q, double[] sum, int at) {
        sum[at] += factor * p[0] * q[0];
        sum[at + 1] += factor * (p[0] * q[1] + p[1] * q[0]);
        sum[at + 2] += factor * (p[0] * q[2] + p[2] * q[0]);
        sum[at + 3] += factor * p[1] * q[1];
        sum[at + 4] += factor * (p[1] * q[2] + p[2] * q[1]);
        sum[at + 5] += factor * p[2] * q[2];
    }

    /** Adds a multiple of a quadratic, as the coefficients of 1, t and t² along an edge. */
    private static void addAlong(double[] edges, int edge, double factor, double[] q, double[] sum, int at) {
        double x = edges[edge + Facet.START_X];
        double y = edges[edge + Facet.START_Y];
        double dx = edges[edge + Facet.LENGTH] * edges[edge + Facet.TANGENT_X];
        double dy = edges[edge + Facet.LENGTH] * edges[edge + Facet.TANGENT_Y];
        sum[at] += factor * (q[0] + x * (q[1] + x * q[3] + y * q[4]) + y * (q[2] + y * q[5]));
        sum[at + 1] += factor * (dx * (q[1] + 2 * x * q[3] + y * q[4]) + dy * (q[2] + x * q[4] + 2 * y * q[5]));
        sum[at + 2] += factor * (dx * (dx * q[3] + dy * q[4]) + dy * dy * q[5]);
    }

    /** Adds the derivative at the first {@code found} points to a row of {@code sums} for each column. */
    void add(MovingPanel moving, int found, double[] sums) {
        int lanes = Lanes.padded(found);
        int columns = moving.columns().size();
        for (int k = 0; k < facets.size(); k++) {
            integrateEdges(facets.get(k), near.monomialPotentials(facets.get(k), lanes), found);
            for (int c = 0; c < columns; c++) {
                Lanes.addSix(ofFacets[k], SIZE * c, 1, near.terms, NearField.DOUBLET * BLOCK, sums, c * BLOCK, lanes);
                Lanes.addSix(
                        ofFacets[k],
                        SIZE * c + OF_SOURCE,
                        1,
                        near.terms,
                        NearField.SOURCE * BLOCK,
                        sums,
                        c * BLOCK,
                        lanes);
                addLines(ofFacets[k], SIZE * c + OF_EDGES, sums, c, lanes);
            }
        }
        for (int k = 0; k < edges.size(); k++) {
            Vec3 start = moving.panel().node(edges.get(k).from());
            Vec3 along = moving.panel().node(edges.get(k).to()).minus(start);
            if (along.length() > 1e-9 * moving.panel().radius()) {
                integrateVortex(start, along, found);
                for (int c = 0; c < columns; c++) {
                    addLines(ofEdges[k], 12 * c, sums, c, lanes);
                }
            }
        }
    }

    private void addLines(double[] weights, int first, double[] sums, int column, int lanes) {
        Lanes.addSix(weights, first, 1, lines, 0, sums, column * BLOCK, lanes);
        Lanes.addSix(weights, first + 6, 1, lines, 6 * BLOCK, sums, column * BLOCK, lanes);
    }

    private void integrateEdges(Facet facet, double[] local, int found) {
        for (int k = 0; k < facet.corners.length; k++) {
            int edge = Facet.EDGE_SIZE * k;
            double tx = facet.edges[edge + Facet.TANGENT_X];
            double ty = facet.edges[edge + Facet.TANGENT_Y];
            for (int i = 0; i < found; i++) {
                double x = local[i] - facet.edges[edge + Facet.START_X];
                double y = local[BLOCK + i] - facet.edges[edge + Facet.START_Y];
                double h = local[2 * BLOCK + i];
                double aside = y * tx - x * ty;
                line.integrate(facet.edges[edge + Facet.LENGTH], x * tx + y * ty, aside * aside + h * h);
                for (int power = 0; power < 3; power++) {
                    lines[(3 * k + power) * BLOCK + i] = line.overR[power];
                }
            }
        }
    }

    /** (V × t)·r = V·(t × r), and t × r is the same all along the edge. */
    private void integrateVortex(Vec3 start, Vec3 along, int found) {
        Vec3 tangent = along.unit();
        double length = along.length();
        for (int i = 0; i < found; i++) {
            Vec3 offset = new Vec3(near.points[i], near.points[BLOCK + i], near.points[2 * BLOCK + i]).minus(start);
            Vec3 swirl = tangent.cross(offset);
            line.integrate(length, tangent.dot(offset), swirl.dot(swirl));
            for (int power = 0; power < 4; power++) {
                Lanes.store(swirl.times(line.overCube[power]), lines, 3 * power * BLOCK + i);
            }
        }
    }
}
