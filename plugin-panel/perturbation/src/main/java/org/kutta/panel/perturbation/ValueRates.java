package org.kutta.panel.perturbation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Reference;
import org.kutta.api.result.Quantity;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.loads.Coefficients;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.numerics.loads.Load;
import org.kutta.panel.core.flow.Surroundings;
import org.kutta.panel.core.influence.PanelMotion;
import org.kutta.panel.core.loads.Trefftz;
import org.kutta.panel.core.loads.TrefftzRates;
import org.kutta.panel.core.report.SurfaceFields;
import org.kutta.panel.core.solution.Strengths;
import org.kutta.panel.core.solution.SurfaceFlow;
import org.kutta.panel.core.solution.VehicleFlow;

/** The exact derivatives of a variant's values, at its own amplitudes. */
final class ValueRates {
    private static final double GAUSS = 1 / Math.sqrt(3);
    private static final double DEGREE = Math.PI / 180;
    private static final Pattern AMPLITUDE = Pattern.compile("options\\.modes\\.(\\d+)\\.amplitude");

    private final Problem problem;
    private final Family family;
    private final Perturbed variant;
    private final Sensitivities sensitivities;
    private final VehicleFlow vehicle;
    private final SurfaceFlow surface;

    /** The Gauss points of each patch whose load counts. */
    private final Map<Integer, List<WallPoint>> gaussPoints = new LinkedHashMap<>();

    private final Load load;
    private final Trefftz.Forces wake;
    private final TrefftzRates wakeRates;
    private final int suctionPeak;

    ValueRates(Perturbed variant, VehicleFlow vehicle, Problem problem, RunContext run) {
        this.problem = problem;
        this.variant = variant;
        this.vehicle = vehicle;
        family = variant.family;
        sensitivities = Sensitivities.of(family, problem, run);
        surface = vehicle.halves().get(0).flow();
        for (int k = 0; k < variant.patches.size(); k++) {
            int patch = k;
            if (surface.patch(k).element().encloses()
                    && surface.patch(k).owner().surface().counted()) {
                gaussPoints.put(
                        k,
                        IntStream.range(0, 4)
                                .mapToObj(g -> new WallPoint(
                                        surface,
                                        family.model.rule(),
                                        patch,
                                        g % 2 == 0 ? -GAUSS : GAUSS,
                                        g < 2 ? -GAUSS : GAUSS))
                                .toList());
            }
        }
        load = ComponentLoads.total(vehicle.loads());
        List<Trefftz.Piece> trace = vehicle.trace();
        wake = Trefftz.of(trace, Surroundings.of(problem.flow(), problem.reference()));
        wakeRates = new TrefftzRates(trace);
        suctionPeak = SurfaceFields.suctionPeak(vehicle);
    }

    static String amplitude(int mode) {
        return "options.modes." + mode + ".amplitude";
    }

    /** Returns the derivatives by a number of the case: an amplitude, the incidence or a transpiration. */
    Optional<Map<String, Double>> by(String path) {
        Matcher amplitude = AMPLITUDE.matcher(path);
        if (amplitude.matches()) {
            return Optional.of(byMode(Integer.parseInt(amplitude.group(1))));
        }
        double[] fluxes = Family.transpiration(problem)
                .mapToDouble(boundary -> path.equals("boundaries." + boundary.key() + ".normalFlow") ? 1 : 0)
                .toArray();
        if (path.equals("flow.alpha")) {
            return Optional.of(byFlow(Vec3.Y.times(-DEGREE), fluxes));
        }
        return Arrays.stream(fluxes).sum() > 0 ? Optional.of(byFlow(Vec3.ZERO, fluxes)) : Optional.empty();
    }

    private Map<String, Double> byMode(int mode) {
        double[] field = family.modes.get(mode);
        PanelMotion[] motions = motions(field);
        double[] rates = family.system.strengths(
                family.driveRate(variant.patches, variant.mixture, k -> motions[k]),
                sensitivities.derivative(variant.mixture, mode));
        return along(motions, Strengths.ofWalls(rates), Vec3.ZERO);
    }

    private Map<String, Double> byFlow(Vec3 turn, double[] fluxes) {
        double[] mixture = family.mixture(turn.cross(problem.flow().direction()), fluxes);
        double[] rates = family.system.strengths(
                family.drive(variant.patches, mixture), sensitivities.extrapolated(mixture, variant.departures()));
        return along(motions(new double[3 * family.points.places.size()]), Strengths.ofWalls(rates), turn);
    }

    private PanelMotion[] motions(double[] field) {
        PanelMotion[] motions = new PanelMotion[variant.patches.size()];
        Arrays.setAll(
                motions, k -> family.motion(variant.patches.get(k).element().panel(), field, k));
        return motions;
    }

    /** The wind axes turn with the stream, at the angular velocity given. */
    private Map<String, Double> along(PanelMotion[] motions, Strengths rates, Vec3 turn) {
        Vec3 streamRate = turn.cross(problem.flow().direction());
        Load half = Load.ZERO;
        for (Map.Entry<Integer, List<WallPoint>> patch : gaussPoints.entrySet()) {
            for (WallPoint point : patch.getValue()) {
                half = half.plus(
                        point.rate(motions[patch.getKey()], rates, streamRate).load());
            }
        }
        Vec3 centre = problem.reference().point();
        Load turning = Load.at(centre, load.force().cross(turn))
                .plus(new Load(Vec3.ZERO, load.momentAbout(centre).cross(turn)));
        Load total = turning.plus(family.model.mirrored() ? half.plus(half.mirrored()) : half);
        List<Double> coefficients =
                Coefficients.of(total, problem.flow(), problem.reference()).values();
        Map<String, Double> values = new LinkedHashMap<>();
        for (int k = 0; k < coefficients.size(); k++) {
            values.put(Coefficients.QUANTITIES.get(k).name(), coefficients.get(k));
        }
        addWake(
                values,
                wakeRates.along(vehicle.traceRate(
                        (patch, u) -> family.model.rule().shrink(motions[patch].velocity(u, 1)), rates)));
        values.put(
                Quantity.CP_MIN.name(),
                new WallPoint(surface, family.model.rule(), suctionPeak, 0, 0)
                        .rate(motions[suctionPeak], rates, streamRate)
                        .cp());
        return values;
    }

    private void addWake(Map<String, Double> values, Trefftz.Forces rate) {
        Reference reference = problem.reference();
        values.put(Quantity.CDI.name(), rate.drag() / reference.area());
        values.put("CLwake", rate.lift() / reference.area());
        if (wake.drag() > 0) {
            double ratio = wake.lift() / wake.drag();
            values.put(
                    "spanEfficiency",
                    ratio * (2 * rate.lift() - ratio * rate.drag()) / (Math.PI * reference.span() * reference.span()));
        }
    }
}
