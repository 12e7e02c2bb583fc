package org.kutta.propfan.core.vortex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.kutta.api.Vec3;
import org.kutta.api.result.History;
import org.kutta.api.rotor.SectionData.Coefficients;
import org.kutta.propfan.core.blade.Element;
import org.kutta.propfan.core.blade.Strip;
import org.kutta.propfan.core.math.Scalars;
import org.kutta.propfan.core.method.NotConverged;

/**
 * Solves Γ = ½ W c cl(α, Re, M) on every strip under a fixed wake, by Newton's method.
 *
 * <p>Where lift falls with incidence the equations have countless solutions that zigzag from strip to strip. Real stall
 * cells are no narrower than the chord, so the angle beyond stall is smoothed over that width before the section data see
 * it, and what the smoothing removes lifts as in attached flow (after Spalart, AIAA J. 52, 2014). Attached flow is unchanged.
 */
final class Circulation {
    /** On the lift coefficient. */
    private static final double TOLERANCE = 1e-9;

    private static final int NEWTON_STEPS = 20;
    private static final int STEPS_BETWEEN_TRIES = 10;
    private static final double FIRST_DAMPING = 0.5;
    private static final double LEAST_DAMPING = 0.01;
    private static final int MOST_STEPS = 1500;
    private static final int HALVINGS = 3;
    private static final double ANGLE_STEP = 1e-5;
    /** The most that one step may change an angle of attack by. */
    private static final double TRUST = Math.toRadians(10);
    /** The standard deviation of the smoothing, in chords. */
    private static final double STALL_WIDTH = 0.5;

    private final List<Site> sites;
    private final Influence influence;
    private final double[][] smoothing;
    private final int count;

    /** Sets up the equations, with the weights that {@link #smoothing} gave for these sites. */
    Circulation(List<Site> sites, Influence influence, double[][] smoothing) {
        this.sites = sites;
        this.influence = influence;
        this.smoothing = smoothing;
        count = sites.size();
    }

    /** Returns the weights with which each site averages its neighbours' angles beyond stall. */
    static double[][] smoothing(List<Site> sites) {
        double[][] weights = new double[sites.size()][sites.size()];
        for (int i = 0; i < sites.size(); i++) {
            Strip strip = sites.get(i).strip();
            double sum = 0;
            for (int j = 0; j < sites.size(); j++) {
                Strip other = sites.get(j).strip();
                double apart = other.point().distance(strip.point()) / (STALL_WIDTH * strip.chord());
                weights[i][j] = sites.get(j).row() == sites.get(i).row() && apart < 6
                        ? other.width() * Math.exp(-apart * apart / 2)
                        : 0;
                sum += weights[i][j];
            }
            for (int j = 0; j < sites.size(); j++) {
                weights[i][j] /= sum;
            }
        }
        return weights;
    }

    /**
     * Returns the solution that is reached from a guess.
     *
     * @throws NotConverged if there is none
     */
    State solve(double[] guess) {
        State state = new State(guess);
        List<Double> history = new ArrayList<>();
        double damping = FIRST_DAMPING;
        double[] previous = new double[count];
        while (history.size() < MOST_STEPS && Double.isFinite(state.error)) {
            // Newton's method can be trapped at a corner of a polar. Damped steps then follow the flow as it would
            // settle.
            Optional<State> solved = history.size() % STEPS_BETWEEN_TRIES == 0 ? newton(state) : Optional.empty();
            if (solved.isPresent()) {
                return solved.get();
            }
            history.add(state.error);
            double[] step = state.step(true);
            damping = dot(step, previous) < 0 ? Math.max(damping / 2, LEAST_DAMPING) : Math.min(1.2 * damping, 1);
            previous = step;
            state = state.moved(step, damping);
        }
        throw new NotConverged(
                "The circulation did not settle, which happens when much of a blade is stalled or lies in its own wake.",
                "Use propfan.blade-element at this point.",
                new History("circulation", history));
    }

    private Optional<State> newton(State start) {
        State state = start;
        for (int i = 0; i < NEWTON_STEPS && state.error >= TOLERANCE; i++) {
            double[] step = state.step(false);
            State next = state.moved(step, 1);
            for (int halving = 1; halving <= HALVINGS && !(next.error < state.error); halving++) {
                next = state.moved(step, 1.0 / (1 << halving));
            }
            if (!(next.error < state.error)) {
                return Optional.empty();
            }
            state = next;
        }
        return Optional.of(state).filter(last -> last.error < TOLERANCE);
    }

    /** The flow at every site for some circulations. */
    final class State {
        final double[] gamma;
        final Vec3[] induced = new Vec3[count];
        private final double[] chordwise = new double[count];
        private final double[] boundNormal = new double[count];
        private final double[] controlNormal = new double[count];
        private final double[] speed = new double[count];
        private final double[] alpha = new double[count];
        private final double[] stalled = new double[count];
        /** What smoothing takes from the angle of attack. */
        private final double[] removed = new double[count];

        private final double[] cl = new double[count];
        private final double[] residual = new double[count];
        private final Coefficients section = new Coefficients();
        private final double error;

        State(double[] gamma) {
            this.gamma = gamma;
            for (int i = 0; i < count; i++) {
                Site site = sites.get(i);
                induced[i] = Horseshoes.velocity(influence.bound()[i], gamma, 0);
                Vec3 velocity = site.onset().velocity().plus(induced[i]);
                chordwise[i] = velocity.dot(site.strip().chordwise());
                boundNormal[i] = velocity.dot(site.strip().upper());
                controlNormal[i] = site.controlOnset().dot(site.strip().upper())
                        + dot(influence.normal()[i], gamma);
                speed[i] = Math.sqrt(chordwise[i] * chordwise[i] + boundNormal[i] * boundNormal[i]) + Double.MIN_NORMAL;
                alpha[i] = Math.atan2(controlNormal[i], chordwise[i]);
                stalled[i] = beyondStall(alpha[i], site);
            }
            double squares = 0;
            for (int i = 0; i < count; i++) {
                removed[i] = stalled[i] - dot(smoothing[i], stalled);
                cl[i] = lift(i, 0);
                double scale = 0.5 * sites.get(i).strip().chord();
                residual[i] = gamma[i] - scale * speed[i] * cl[i];
                double relative =
                        residual[i] / (scale * sites.get(i).onset().velocity().length());
                squares += relative * relative;
            }
            error = Math.sqrt(squares / count);
        }

        /** Returns the lift coefficient, and leaves all coefficients in {@link #section}. */
        private double lift(int i, double nudge) {
            Site site = sites.get(i);
            site.strip().evaluate(alpha[i] - removed[i] + nudge, speed[i], site.onset(), section);
            section.cl += site.slope() * removed[i];
            if (site.relief() < 1) {
                // The tip relieves the pressures, and so the drag that they give on the inclined chord.
                section.cd -= (1 - site.relief()) * Scalars.clamp(section.cl * Math.tan(alpha[i]), 0, section.cd);
                section.cl *= site.relief();
                section.cm *= site.relief();
            }
            return section.cl;
        }

        Element element(int i) {
            lift(i, 0);
            return Element.of(sites.get(i).strip(), sites.get(i).onset(), induced[i], alpha[i], section);
        }

        State moved(double[] step, double fraction) {
            double[] next = new double[count];
            Arrays.setAll(next, i -> gamma[i] - fraction * step[i]);
            return new State(next);
        }

        /** Returns Newton's step, or a safe one that takes no lift slope as smaller than in attached flow. */
        double[] step(boolean safe) {
            double[][] turning = new double[count][count];
            double[][] jacobian = new double[count][count];
            for (int i = 0; i < count; i++) {
                linearise(i, turning[i], jacobian[i]);
            }
            for (int i = 0; i < count; i++) {
                Site site = sites.get(i);
                double scale = 0.5 * site.strip().chord() * speed[i];
                double attached = site.relief() * site.slope();
                double slope = (lift(i, ANGLE_STEP) - cl[i]) / ANGLE_STEP;
                slope = safe ? Math.max(slope, attached / 2) : slope;
                add(jacobian[i], -scale * slope, turning[i]);
                for (int k = 0; k < count; k++) {
                    if (stalled[k] != 0) {
                        add(
                                jacobian[i],
                                -scale
                                        * (attached - slope)
                                        * ((k == i ? 1 : 0) - smoothing[i][k])
                                        * stallRate(alpha[k]),
                                turning[k]);
                    }
                }
                jacobian[i][i] += 1;
            }
            DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(jacobian, false)).getSolver();
            double[] step = solver.isNonSingular()
                    ? solver.solve(new ArrayRealVector(residual, false)).toArray()
                    : residual.clone();
            double largest = TRUST;
            for (double[] row : turning) {
                largest = Math.max(largest, Math.abs(dot(row, step)));
            }
            double fraction = TRUST / largest;
            Arrays.setAll(step, i -> fraction * step[i]);
            return step;
        }

        /** Finds how a site's angle changes with the circulations, and the part of the Jacobian that its speed gives. */
        private void linearise(int i, double[] turning, double[] jacobian) {
            Strip strip = sites.get(i).strip();
            double square = chordwise[i] * chordwise[i] + controlNormal[i] * controlNormal[i] + Double.MIN_NORMAL;
            Influence.project(influence.bound()[i], strip.chordwise().times(-controlNormal[i] / square), turning, 0);
            add(turning, chordwise[i] / square, influence.normal()[i]);
            Vec3 flow = strip.chordwise().times(chordwise[i]).plus(boundNormal[i], strip.upper());
            Influence.project(influence.bound()[i], flow.times(-0.5 * strip.chord() * cl[i] / speed[i]), jacobian, 0);
        }
    }

    /** Past 90° the measure falls again, to zero in flow from behind, so that it is continuous round the circle. */
    private static double beyondStall(double alpha, Site site) {
        double folded = Math.abs(alpha) <= Math.PI / 2 ? alpha : Math.copySign(Math.PI, alpha) - alpha;
        return folded - Scalars.clamp(folded, site.lower(), site.upper());
    }

    private static double stallRate(double alpha) {
        return Math.abs(alpha) <= Math.PI / 2 ? 1 : -1;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void add(double[] sum, double factor, double[] more) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * more[i];
        }
    }
}
