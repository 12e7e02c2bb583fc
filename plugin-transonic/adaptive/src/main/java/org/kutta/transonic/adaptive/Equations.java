package org.kutta.transonic.adaptive;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.cut.CutCells;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.transonic.adaptive.sparse.SparseMatrix;
import org.kutta.transonic.core.Buckets;
import org.kutta.transonic.core.Chunks;

/**
 * The discrete equations on one grid: for each node, Σ ρ̃ ∫∇N·∇Φ over its elements plus the flux through its boundaries, which
 * makes the integral of the pressure stationary (Bateman's principle); and a Kutta condition for each station.
 */
final class Equations {
    /** The greatest M² that the elliptic stand-in for the Jacobian takes. */
    private static final double ELLIPTIC = 0.8;

    final Model model;
    final Elements elements;
    final Zones zones;
    final Walls walls;
    final Stations stations;
    final Wakes wakes;
    final Densities flow;
    final int count;

    /** What the elements alone put on the diagonal, at the free stream's density. */
    final double[] stiffness;

    /** The weight of each equation in the norm, which lets neither the largest boxes nor the smallest decide it. */
    final double[] weight;

    /** About the norm that the undisturbed stream leaves, with a floor for shapes that hardly disturb it. */
    final double scale;

    private final Kutta kutta;
    private final Terms terms;
    private final SparseMatrix linear;
    private final double[] lagged;

    /** The places in {@link Elements#unknowns} at which each node stands, and the element of each place. */
    private final Buckets places;

    private final int[] owner;

    /** For each place, what the element's density multiplies. */
    private final double[] carried;

    private final RunContext run;

    Equations(Model model, CutCells cells, RunContext run) {
        this.model = model;
        this.run = run;
        elements = new Elements(cells, 0.4 * model.chord, run);
        zones = new Zones(model, cells);
        run.checkCancelled();
        walls = new Walls(model, elements, zones);
        stations = new Stations(model.skin, cells.tree(), elements.nodes);
        wakes = new Wakes(model, elements, zones, stations);
        kutta = new Kutta(model, elements, zones, walls);
        flow = new Densities(model, elements, zones, walls);
        count = elements.nodes + stations.list.size();
        terms = new Terms(count);
        FarField.addTo(terms, model, elements);
        walls.addTo(terms);
        run.checkCancelled();
        wakes.addTo(terms);
        kutta.addTo(terms, stations);
        linear = terms.matrix(run);
        lagged = new double[count];
        int[] unknowns = elements.unknowns;
        places = new Buckets(count, unknowns.length, n -> unknowns[n]);
        owner = new int[unknowns.length];
        carried = new double[unknowns.length];
        double[] width = new double[count];
        stiffness = new double[count];
        Arrays.fill(stiffness, elements.nodes, count, model.chord / 200);
        Arrays.fill(width, 0, elements.nodes, Double.POSITIVE_INFINITY);
        Arrays.fill(width, elements.nodes, count, model.chord / 200);
        for (int e = 0; e < elements.count; e++) {
            double own = elements.width(e);
            for (int n = elements.start[e]; n < elements.start[e + 1]; n++) {
                owner[n] = e;
                stiffness[unknowns[n]] +=
                        elements.shapes[e].stiffness[(n - elements.start[e]) * (elements.shapes[e].size + 1)];
                width[unknowns[n]] = Math.min(width[unknowns[n]], own);
            }
        }
        weight = Arrays.stream(width).map(this::weightFor).toArray();
        double sum = 0;
        for (Walls.Face face : walls.faces) {
            double flux = Math.abs(face.areaVector.dot(model.stream)) + 0.02 * face.area;
            sum += Math.pow(flux * weightFor(elements.width(face.element)), 2);
        }
        scale = Math.max(Math.sqrt(sum), 1e-3);
    }

    /** Brings the terms that trail Newton's method up to the flow of the last {@link #residual}. */
    void lag() {
        Arrays.fill(lagged, 0);
        walls.addLagged(lagged);
        wakes.addLagged(lagged, flow);
        kutta.addLagged(lagged, flow);
    }

    /** Does a {@link #lag}, and brings the last residuals up to date with it. */
    void relag(double[] residual) {
        SmallSystem.add(residual, -1, lagged, 0, count);
        lag();
        SmallSystem.add(residual, 1, lagged, 0, count);
    }

    double[] residual(double[] x, Upwinding upwinding) {
        flow.update(x, upwinding, run);
        return residual(x);
    }

    /** Returns the residuals with the densities as they stand. */
    double[] residual(double[] x) {
        double[] shares = new double[carried.length];
        Chunks.each(run, elements.count, (from, to) -> {
            for (int e = from; e < to; e++) {
                integrate(e, x, shares);
            }
        });
        double[] residual = lagged.clone();
        for (int n = 0; n < shares.length; n++) {
            residual[elements.unknowns[n]] += shares[n];
        }
        terms.addTo(residual, x);
        return residual;
    }

    double norm(double[] residual) {
        double sum = 0;
        for (int n = 0; n < count; n++) {
            sum += residual[n] * weight[n] * residual[n] * weight[n];
        }
        return Math.sqrt(sum);
    }

    /** Returns where the weighted residual of a node is greatest. */
    Vec3 worst(double[] residual) {
        int worst = 0;
        for (int n = 0; n < elements.nodes; n++) {
            worst = Math.abs(residual[n]) * weight[n] > Math.abs(residual[worst]) * weight[worst] ? n : worst;
        }
        return elements.box(owner[places.items[places.start[worst]]]).centre();
    }

    /**
     * Returns the Jacobian at the last {@link #residual}.
     *
     * @param share of the densities' derivatives that it includes: 1 for Newton's method, and 0 for Picard's
     */
    SparseMatrix jacobian(double share) {
        double[] own = projected(e -> Vec3.at(flow.ownSlope, e));
        double[] along = projected(flow::direction);
        return SparseMatrix.of(
                count,
                count,
                (row, entries) -> {
                    for (int n = places.start[row]; n < places.start[row + 1]; n++) {
                        addRow(places.items[n], share * carried[places.items[n]], own, along, entries);
                    }
                    linear.addRow(row, 1, count, entries);
                },
                run);
    }

    /** Returns the nodes' Jacobian without upwinding, with the Mach number held below 1 so that it is elliptic. */
    SparseMatrix elliptic() {
        double[] along = projected(e -> {
            double volume = elements.cells.volume(e);
            double mach = elements.shapes[e].fill > 0.5 ? Math.min(ELLIPTIC, flow.machSquared[e]) : 0;
            return flow.direction(e).unit().times(Math.sqrt(mach * volume));
        });
        return SparseMatrix.of(
                elements.nodes,
                elements.nodes,
                (row, entries) -> {
                    for (int n = places.start[row]; n < places.start[row + 1]; n++) {
                        int place = places.items[n];
                        int e = owner[place];
                        addStiffness(place, -stiffening(e) * along[place], along, entries);
                    }
                    linear.addRow(row, 1, elements.nodes, entries);
                },
                run);
    }

    private double weightFor(double width) {
        return 1 / (width * Math.sqrt(width * model.chord));
    }

    /** Returns the factor on an element's stiffness. In linear flow the density's change acts on the free stream alone. */
    private double stiffening(int e) {
        return model.isLinear ? 1 : flow.biased[elements.host[e]];
    }

    private void integrate(int e, double[] x, double[] shares) {
        Shape shape = elements.shapes[e];
        int first = elements.start[e];
        Vec3 stream = flow.stream(e);
        double factor = stiffening(e);
        double change = flow.biased[elements.host[e]] - zones.at(e).density();
        for (int a = 0; a < shape.size; a++) {
            double disturbed = 0;
            for (int b = 0; b < shape.size; b++) {
                disturbed += shape.stiffness[a * shape.size + b] * x[elements.unknowns[first + b]];
            }
            double uniform = stream.x() * shape.integral[3 * a]
                    + stream.y() * shape.integral[3 * a + 1]
                    + stream.z() * shape.integral[3 * a + 2];
            shares[first + a] = factor * disturbed + change * uniform;
            carried[first + a] = model.isLinear ? uniform : uniform + disturbed;
        }
    }

    /** Returns, for each place, the product of its function's gradient with a vector of its element. */
    private double[] projected(IntFunction<Vec3> vectors) {
        double[] products = new double[carried.length];
        Chunks.each(run, elements.count, (from, to) -> {
            for (int e = from; e < to; e++) {
                Vec3 vector = vectors.apply(e);
                for (int n = elements.start[e]; n < elements.start[e + 1]; n++) {
                    products[n] = vector.dot(Vec3.at(elements.shapes[e].gradient, n - elements.start[e]));
                }
            }
        });
        return products;
    }

    private void addRow(int place, double factor, double[] own, double[] along, SparseMatrix.Row entries) {
        int host = elements.host[owner[place]];
        addStiffness(place, host == owner[place] ? factor : 0, own, entries);
        if (factor == 0) {
            return;
        }
        if (host != owner[place]) {
            addMultiple(host, factor, own, entries);
        }
        for (int n = elements.sides.start[host]; n < elements.sides.start[host + 1]; n++) {
            if (flow.upwindSlope[n] != 0) {
                addMultiple(elements.host[elements.beyond[n]], factor * flow.upwindSlope[n], along, entries);
            }
        }
    }

    private void addStiffness(int place, double factor, double[] values, SparseMatrix.Row entries) {
        int e = owner[place];
        Shape shape = elements.shapes[e];
        int first = elements.start[e];
        int row = (place - first) * shape.size;
        double stiffening = stiffening(e);
        for (int b = 0; b < shape.size; b++) {
            entries.add(
                    elements.unknowns[first + b], stiffening * shape.stiffness[row + b] + factor * values[first + b]);
        }
    }

    private void addMultiple(int e, double factor, double[] values, SparseMatrix.Row entries) {
        for (int n = elements.start[e]; n < elements.start[e + 1]; n++) {
            entries.add(elements.unknowns[n], factor * values[n]);
        }
    }
}
