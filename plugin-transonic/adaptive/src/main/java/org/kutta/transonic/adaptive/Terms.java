package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.transonic.adaptive.sparse.SparseMatrix;
import org.kutta.transonic.core.Buckets;

/** The linear terms that boundaries add to the equations: a sum of products of two forms, and a constant. */
final class Terms {
    /** The factor, over a box's width, by which a given potential or jump is enforced. */
    static final double PENALTY = 40;

    final double[] constant;

    private record Product(Form equations, Form unknowns, double factor) {}

    private final List<Product> products = new ArrayList<>();

    Terms(int count) {
        constant = new double[count];
    }

    /** Adds factor × (the value of one form) to the equations of another. */
    void add(Form equations, Form unknowns, double factor) {
        products.add(new Product(equations, unknowns, factor));
    }

    /** Adds their values, in double precision, to the residuals. */
    void addTo(double[] residual, double[] x) {
        SmallSystem.add(residual, 1, constant, 0, residual.length);
        for (Product product : products) {
            product.equations().scatter(product.factor() * product.unknowns().value(x), residual);
        }
    }

    SparseMatrix matrix(RunContext run) {
        int[] rows = products.stream()
                .flatMapToInt(product -> Arrays.stream(product.equations().unknowns()))
                .toArray();
        double[] weights = products.stream()
                .flatMapToDouble(product -> Arrays.stream(product.equations().weights()))
                .toArray();
        int[] owners = IntStream.range(0, products.size())
                .flatMap(n ->
                        Arrays.stream(products.get(n).equations().unknowns()).map(row -> n))
                .toArray();
        Buckets byRow = new Buckets(constant.length, rows.length, n -> rows[n]);
        return SparseMatrix.of(
                constant.length,
                constant.length,
                (row, entries) -> {
                    for (int n = byRow.start[row]; n < byRow.start[row + 1]; n++) {
                        Product product = products.get(owners[byRow.items[n]]);
                        Form form = product.unknowns();
                        for (int m = 0; m < form.unknowns().length; m++) {
                            entries.add(
                                    form.unknowns()[m], product.factor() * weights[byRow.items[n]] * form.weights()[m]);
                        }
                    }
                },
                run);
    }
}
