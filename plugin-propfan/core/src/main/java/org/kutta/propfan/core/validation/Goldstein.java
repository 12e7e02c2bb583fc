package org.kutta.propfan.core.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.kutta.api.Services;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.DiskInflow;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.rotor.SectionData;
import org.kutta.api.rotor.Sense;
import org.kutta.api.rotor.WakeModel;
import org.kutta.api.solver.RunContext;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.propfan.core.blade.Layout;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.Strip;
import org.kutta.propfan.core.math.Scalars;
import org.kutta.propfan.core.section.OutlineModel;
import org.kutta.propfan.core.vortex.VortexSystem;
import org.kutta.propfan.core.vortex.Vortices;
import org.kutta.propfan.core.wake.RigidWake;

/** Goldstein's circulation for the lightly loaded optimum propeller, which tests the induction of helical sheets. */
public final class Goldstein {
    private static final String SOURCE = "S. Goldstein, Proc. Royal Society A 123, 1929, recomputed";
    private static final double ADVANCE = 0.5;
    private static final double[] RADII = {0.2, 0.4, 0.6, 0.8, 0.9};
    private static final Map<Integer, List<Double>> EXACT = Map.of(
            2, List.of(0.1755, 0.2977, 0.3449, 0.3044, 0.2342), 4, List.of(0.1737, 0.3782, 0.4927, 0.4715, 0.3753));
    /** The blade is a narrow strip of the wake's own helicoid. */
    private static final double CHORD = 1e-3;

    private static final int STATIONS = 400;

    private Goldstein() {}

    public static List<ValidationCase> cases(String method, boolean lattice) {
        return Stream.of(2, 4)
                .map(blades -> new ValidationCase(
                        method,
                        "Goldstein, " + blades + " blades",
                        context -> checks(blades, lattice, Resolution.MEDIUM)))
                .toList();
    }

    /** Compares K = BΓΩ/(2πVw) at V/ΩR = 0.5, with the default wake length and core. */
    public static List<Check> checks(int blades, boolean lattice, Resolution resolution) {
        Settings options = Settings.of(Vortices.OPTIONS, Map.of(Resolution.OPTION.name(), Option.spell(resolution)));
        SectionData data = new OutlineModel();
        Layout layout = new Layout(helicoid(blades, data), Layout.Style.of(options, true, false), Services.of(data));
        DiskInflow.Disk uniform =
                new DiskInflow.Disk("screw", List.of(0.0), List.of(List.of(new DiskInflow.Sample(1, 0, 0, 1, 1))));
        Row row = new Row(
                layout.unloaded(), 1, 0, new Row.Inflow(Vec3.X.times(ADVANCE), Air.SEA_LEVEL, uniform, Vec3.ZERO, 1));
        WakeModel rigid = new RigidWake();
        double[] gamma = VortexSystem.rigidScrew(
                row, Vortices.of(options, lattice, rigid, Vortices.RollUp.of(rigid), false), RunContext.detached());
        UnivariateFunction curve = new SplineInterpolator()
                .interpolate(row.strips().stream().mapToDouble(Strip::radius).toArray(), gamma);
        List<Double> exact = Objects.requireNonNull(EXACT.get(blades));
        return IntStream.range(0, RADII.length)
                .mapToObj(i -> Check.relative(
                        "K at r/R " + RADII[i],
                        exact.get(i),
                        blades * curve.value(RADII[i]) / (2 * Math.PI * ADVANCE),
                        0.01,
                        SOURCE))
                .toList();
    }

    private static Propeller helicoid(int blades, SectionData data) {
        Airfoil plate = new Airfoil("plate", new double[] {1, 0, 1}, new double[3]);
        List<BladeStation> stations = new ArrayList<>();
        for (int i = 0; i <= STATIONS; i++) {
            double span = (double) i / STATIONS;
            double radius = Scalars.lerp(CHORD, 1, span);
            Vec3 chordwise = new Vec3(ADVANCE, -radius, 0).unit();
            stations.add(
                    new BladeStation(span, Vec3.Z.times(radius), CHORD, chordwise, chordwise.cross(Vec3.Z), plate));
        }
        return new Propeller(
                new Rotor("screw", blades, 1, Vec3.ZERO, Vec3.X, new Blade(Sense.CLOCKWISE, stations)),
                List.of(new SectionData.Source(0, data.id(), List.of(), Map.of())));
    }
}
