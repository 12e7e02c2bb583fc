package org.kutta.propfan.core.vortex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.result.History;
import org.kutta.api.rotor.WakeModel;
import org.kutta.api.solver.RunContext;
import org.kutta.propfan.core.blade.Element;
import org.kutta.propfan.core.blade.Onset;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.RowLoads;
import org.kutta.propfan.core.blade.Strip;
import org.kutta.propfan.core.math.Scalars;
import org.kutta.propfan.core.method.NotConverged;

/** The rotors of one shaft, solved together with their wakes for the flow averaged over a revolution. */
final class Shaft {
    /** On a wake's excess speed, over the tip speed. */
    private static final double TOLERANCE = 1e-8;

    private static final int MOST_WAKES = 60;
    /** The first guess at the induced velocity is at most this fraction of the tip speed. */
    private static final double GUESS = 0.07;

    private final List<Row> rows;
    private final Vortices vortices;
    private final List<Site> sites = new ArrayList<>();
    private final int[] starts;
    private final List<WakeModel.Conditions> conditions;
    private final List<Double> history = new ArrayList<>();
    private final double[][] smoothing;
    private final Pass solved;

    /** The flow under one set of wakes. */
    private record Pass(List<Horseshoes> rotors, Influence influence, Circulation.State state) {}

    Shaft(List<Row> rows, Vortices vortices, RunContext run) {
        this.rows = rows;
        this.vortices = vortices;
        starts = new int[rows.size() + 1];
        for (int i = 0; i < rows.size(); i++) {
            sites.addAll(Site.of(i, rows.get(i), vortices));
            starts[i + 1] = sites.size();
        }
        conditions = rows.stream().map(Shaft::conditions).toList();
        smoothing = Circulation.smoothing(sites);
        solved = iterate(run);
    }

    static WakeModel.Conditions conditions(Row row) {
        double radius = row.rotor().radius();
        double tipSpeed = row.omega() * radius;
        Map<Double, Double> inflow = new HashMap<>();
        return new WakeModel.Conditions(
                row.rotor().blades(),
                row.inflow().stream().dot(row.rotor().axis()) / tipSpeed,
                at -> inflow.computeIfAbsent(
                        at,
                        key -> row.meanOnset(Vec3.Z.times(key * radius))
                                        .velocity()
                                        .x()
                                / tipSpeed),
                row.division().solidity(),
                (row.division().bladeAngle(1) - row.division().bladeAngle(0.5)) / 0.5);
    }

    /** Iterates the wakes' excess speeds, with Aitken's relaxation. */
    private Pass iterate(RunContext run) {
        double[] excess =
                IntStream.range(0, rows.size()).mapToDouble(this::firstGuess).toArray();
        double[] gamma = new double[sites.size()];
        double[] previous = new double[rows.size()];
        double relaxation = 0.8;
        while (history.size() < MOST_WAKES) {
            run.checkCancelled();
            List<Horseshoes> rotors = IntStream.range(0, rows.size())
                    .mapToObj(i -> horseshoes(i, excess[i], 0))
                    .toList();
            Influence influence = Influence.of(sites, rotors, vortices, run);
            Pass pass = new Pass(rotors, influence, new Circulation(sites, influence, smoothing).solve(gamma));
            gamma = pass.state().gamma;
            double[] change = new double[rows.size()];
            Arrays.setAll(change, i -> vortices.model().excess(conditions.get(i), loading(i, pass)) - excess[i]);
            history.add(Arrays.stream(change).map(Math::abs).max().orElseThrow());
            if (history.get(history.size() - 1) < TOLERANCE) {
                return pass;
            }
            relaxation = history.size() == 1 ? relaxation : aitken(relaxation, previous, change);
            for (int i = 0; i < excess.length; i++) {
                excess[i] += relaxation * change[i];
            }
            previous = change;
        }
        throw new NotConverged(
                "The wake's pitch did not settle. The rotor may be working in its own wake, as in descent or reverse thrust.",
                "Use propfan.blade-element at this point.",
                history());
    }

    private static double aitken(double relaxation, double[] previous, double[] change) {
        double along = 0;
        double square = 0;
        for (int i = 0; i < change.length; i++) {
            along += previous[i] * (change[i] - previous[i]);
            square += (change[i] - previous[i]) * (change[i] - previous[i]);
        }
        return square > 0 ? Scalars.clamp(-relaxation * along / square, 0.05, 1.5) : relaxation;
    }

    /** Guesses from the angle that the outer blade makes with the undisturbed flow. */
    private double firstGuess(int index) {
        WakeModel.Conditions given = conditions.get(index);
        double attack =
                rows.get(index).division().bladeAngle(0.75) + Math.toRadians(3) - Math.atan(given.advance() / 0.75);
        double induced = Scalars.clamp(0.3 * attack, -GUESS, GUESS);
        double thrust = 2 * induced * Math.abs(given.advance() + induced);
        return vortices.model().excess(given, new WakeModel.Loading(thrust, 0, given.advance() + induced));
    }

    private Horseshoes horseshoes(int index, double excess, double reach) {
        Row row = rows.get(index);
        double advance = conditions.get(index).advance();
        double pitch = Math.copySign(Math.max(Math.abs(advance + excess), Wake.LEAST_PITCH), advance + excess);
        double beyond = rows.stream()
                .mapToDouble(other -> Math.abs(row.offsetOf(other).orElseThrow()))
                .reduce(reach, Math::max);
        Wake wake = new Wake(
                row,
                vortices,
                DisplacedTrail.of(row, vortices.model(), conditions.get(index), pitch - advance),
                pitch,
                beyond / row.rotor().radius());
        return new Horseshoes(row, vortices, wake);
    }

    private WakeModel.Loading loading(int index, Pass pass) {
        Row row = rows.get(index);
        double[] gamma = pass.state().gamma;
        double thrust = 0;
        double area = 0;
        double interference = 0;
        double axial = 0;
        double around = 0;
        for (int i = starts[index]; i < starts[index + 1]; i++) {
            Strip strip = sites.get(i).strip();
            Vec3 velocity = sites.get(i).onset().velocity().plus(pass.state().induced[i]);
            double width = strip.outer().radius() - strip.inner().radius();
            double tangential = -velocity.dot(row.forward(strip.point()));
            double weight = (Math.abs(gamma[i]) + 1e-9 * strip.chord() * velocity.length()) * Math.abs(width);
            thrust += gamma[i] * tangential * width;
            axial += weight * velocity.x() * strip.radius();
            around += weight * Math.abs(tangential);
            area += strip.radius() * width;
            interference += strip.radius() * width * fromOthers(index, i, pass).x();
        }
        double radius = row.rotor().radius();
        double tipSpeed = row.omega() * radius;
        return new WakeModel.Loading(
                row.rotor().blades() * thrust / (Math.PI * radius * radius * tipSpeed * tipSpeed),
                interference / (area * tipSpeed),
                axial / (around * radius));
    }

    private double[] othersGamma(int index, Pass pass) {
        double[] gamma = pass.state().gamma.clone();
        Arrays.fill(gamma, starts[index], starts[index + 1], 0);
        return gamma;
    }

    private Vec3 fromOthers(int index, int site, Pass pass) {
        return rows.size() == 1
                ? Vec3.ZERO
                : Horseshoes.velocity(pass.influence().bound()[site], othersGamma(index, pass), 0);
    }

    List<Row> rows() {
        return rows;
    }

    History history() {
        return new History("wake pitch", history);
    }

    Horseshoes horseshoes(int index) {
        return solved.rotors().get(index);
    }

    /** Returns a rotor's solved vortices with a wake that reaches past a point so far aft or ahead of it. */
    Horseshoes reaching(int index, double distance) {
        return horseshoes(index, vortices.model().excess(conditions.get(index), loading(index, solved)), distance);
    }

    /** Returns a rotor's mean circulations. */
    double[] gamma(int index) {
        return Arrays.copyOfRange(solved.state().gamma, starts[index], starts[index + 1]);
    }

    /** Returns a rotor's loads. In uneven inflow each position is solved as if it were steady, under the mean wake. */
    RowLoads loads(int index) {
        Row row = rows.get(index);
        if (row.inflow().azimuths() == 1) {
            return new RowLoads(
                    row,
                    List.of(IntStream.range(starts[index], starts[index + 1])
                            .mapToObj(solved.state()::element)
                            .toList()));
        }
        Map<Vec3, Vec3> known = new HashMap<>();
        UnaryOperator<Vec3> mean = point -> known.computeIfAbsent(
                point,
                key -> others(
                        index, key, (source, seen) -> source.mean(seen, Influence.positions(source.row(), vortices))));
        return new RowLoads(
                row,
                IntStream.range(0, row.inflow().azimuths())
                        .mapToObj(position -> alone(index, point -> row.onset(point, position), mean))
                        .toList());
    }

    /** Returns a rotor's elements when the others have turned by an angle about +x from being in line with it. */
    List<Element> passing(int index, double angle) {
        return alone(
                index,
                rows.get(index)::meanOnset,
                point -> others(index, point, (source, seen) -> source.at(seen, angle)));
    }

    private Vec3 others(int index, Vec3 point, BiFunction<Horseshoes, Vec3, double[][]> unit) {
        Vec3 sum = Vec3.ZERO;
        for (int other = 0; other < rows.size(); other++) {
            if (other != index) {
                Vec3 seen = Influence.seenFrom(rows.get(other), rows.get(index), point);
                sum = sum.plus(
                        Horseshoes.velocity(unit.apply(horseshoes(other), seen), solved.state().gamma, starts[other]));
            }
        }
        return sum;
    }

    /** Solves one rotor in a given flow, to which the others add what they induce with their mean circulations. */
    private List<Element> alone(int index, Function<Vec3, Onset> flow, UnaryOperator<Vec3> others) {
        List<Site> own = new ArrayList<>();
        List<Vec3> added = new ArrayList<>();
        for (Site site : sites.subList(starts[index], starts[index + 1])) {
            Vec3 point = site.strip().point();
            added.add(others.apply(point));
            Onset onset = flow.apply(point).plus(added.get(own.size()));
            own.add(site.in(
                    onset,
                    vortices.lattice()
                            ? flow.apply(site.control()).velocity().plus(others.apply(site.control()))
                            : onset.velocity()));
        }
        Influence block = solved.influence().block(starts[index], starts[index + 1]);
        Circulation.State state = new Circulation(own, block, Circulation.smoothing(own)).solve(gamma(index));
        return IntStream.range(0, own.size())
                .mapToObj(i -> state.element(i).alsoInduced(added.get(i)))
                .toList();
    }
}
