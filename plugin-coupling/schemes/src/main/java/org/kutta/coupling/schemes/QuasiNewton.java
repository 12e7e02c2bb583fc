package org.kutta.coupling.schemes;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kutta.api.coupling.Scheme;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.osgi.service.component.annotations.Component;

/**
 * Interface quasi-Newton with an inverse Jacobian from least squares (IQN-ILS), after Degroote, Bathe and Vierendeels.
 *
 * <p>The columns of V and W are the changes in r and in G from each pass to the next. With c minimizing |V c + r|, the next
 * x is G + W c. On a linear loop of n unknowns it is exact after n + 1 steps.
 */
@Component(service = Scheme.class)
public final class QuasiNewton implements Scheme {
    static final String ID = "coupling.iqn-ils";

    private static final Option MEMORY = Option.integer("memory", "How many earlier passes it draws on.")
            .within(Range.closed(1, 1000))
            .orElse(30);

    /** A column of which less than this share is new, beside the later ones, would only amplify noise. */
    private static final double INDEPENDENT = 1e-7;

    /** A column of V, and the same column of W. */
    private static final class Column {
        final double[] residual;
        final double[] output;

        Column(double[] residual, double[] output) {
            this.residual = residual;
            this.output = output;
        }

        Column plus(double factor, Column other) {
            return new Column(
                    Vectors.plus(residual, factor, other.residual), Vectors.plus(output, factor, other.output));
        }

        /** Takes away the combination of columns with orthogonal residuals that leaves the least residual. */
        Column without(List<Column> basis) {
            Column rest = this;
            for (Column column : basis) {
                rest = rest.plus(-Vectors.dot(rest.residual, column.residual) / column.squared(), column);
            }
            return rest;
        }

        double squared() {
            return Vectors.dot(residual, residual);
        }
    }

    private static final class State implements Iteration {
        private final double relaxation;
        private final int memory;
        private final List<Column> newestFirst = new ArrayList<>();
        private @Nullable Column before;

        State(double relaxation, int memory) {
            this.relaxation = relaxation;
            this.memory = memory;
        }

        @Override
        public double[] next(double[] input, double[] output) {
            Column now = new Column(Vectors.minus(output, input), output.clone());
            if (before != null) {
                newestFirst.add(0, now.plus(-1, before));
            }
            before = now;
            List<Column> basis = orthogonalise();
            return basis.isEmpty() ? Vectors.plus(input, relaxation, now.residual) : now.without(basis).output;
        }

        /** Gram-Schmidt, twice over, on V. W undergoes the same combinations, which spares solving for c. */
        private List<Column> orthogonalise() {
            List<Column> basis = new ArrayList<>();
            List<Column> kept = new ArrayList<>();
            for (Column column : newestFirst) {
                Column rest = column.without(basis).without(basis);
                if (basis.size() < memory && rest.squared() > INDEPENDENT * INDEPENDENT * column.squared()) {
                    basis.add(rest);
                    kept.add(column);
                }
            }
            newestFirst.retainAll(kept);
            return basis;
        }
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String summary() {
        return "Converges a strong coupling by a quasi-Newton method that learns from every pass.";
    }

    @Override
    public List<Option> options() {
        return List.of(Relaxation.FIRST, MEMORY);
    }

    @Override
    public int rank() {
        return 2;
    }

    @Override
    public Iteration start(Settings options) {
        return new State(Relaxation.of(options), options.integer(MEMORY.name()));
    }
}
