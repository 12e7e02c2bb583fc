package org.kutta.acoustics.core.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Reference;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.rotor.BladeLoads.Strip;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.rotor.Sense;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;

/** Runs a method on a straight blade whose loads are given, with no aerodynamic step. */
public final class GivenLoads {
    private static final double SOUND_SPEED = 340;
    private static final Air AIR = new Air(1.226, 1.226 * SOUND_SPEED * SOUND_SPEED / 1.4, 288, 1.8e-5, 1.4);

    /**
     * A strip of the blade.
     *
     * @param area of the section, over the chord squared
     * @param thrust per unit length, as is {@code drag}, the force against the rotation
     */
    public record Element(
            double inner, double outer, double radius, double chord, double area, double thrust, double drag) {}

    private final int blades;
    private final double rpm;
    private final Vec3 stream;
    private final List<Element> elements;

    public GivenLoads(int blades, double rpm, Vec3 stream, List<Element> elements) {
        this.blades = blades;
        this.rpm = rpm;
        this.stream = stream;
        this.elements = List.copyOf(elements);
    }

    /** Returns a blade of even chord, loaded most near its tip. Its radius is 1. */
    public static GivenLoads generic(int blades, double tipMach, Vec3 flightMach) {
        List<Element> elements = IntStream.range(0, 16)
                .mapToDouble(i -> 0.225 + 0.05 * i)
                .mapToObj(r -> new Element(
                        r - 0.025,
                        r + 0.025,
                        r,
                        0.2,
                        0.02,
                        3000 * r * r * Math.sqrt(1 - r),
                        2000 * r * Math.sqrt(1 - r)))
                .toList();
        return new GivenLoads(blades, tipMach * SOUND_SPEED * 30 / Math.PI, flightMach.times(SOUND_SPEED), elements);
    }

    /** Returns what one observer hears of steady loads. The blade turns counter-clockwise, seen from behind. */
    public Result heardAt(Solver solver, Vec3 observer, Map<String, ?> options) {
        return heardAt(solver, observer, options, List.of(1.0));
    }

    /** As above, with the loads multiplied by a factor at each of some evenly spaced azimuths. */
    public Result heardAt(Solver solver, Vec3 observer, Map<String, ?> options, List<Double> factors) {
        Map<String, Object> all = new HashMap<>(Map.of(
                "observers", List.of(Settings.of(List.of(), Map.of("position", observer, "velocity", Vec3.ZERO)))));
        all.putAll(options);
        OptionalDouble none = OptionalDouble.empty();
        Flow flow = new Flow(stream.length() / SOUND_SPEED, 0, 0, Vec3.ZERO, stream.length(), AIR, none, none, none);
        BladeLoads loads = new BladeLoads(List.of(new BladeLoads.Row(
                rotor(), rpm, 0, stream, factors.stream().map(this::strips).toList())));
        Settings settings = Settings.of(solver.description().options(), all);
        return solver.solve(
                new Problem(
                        Geometry.of(),
                        flow,
                        Reference.UNIT,
                        List.of(),
                        settings,
                        Map.of(BladeLoads.PORT.name(), loads)),
                RunContext.detached());
    }

    private double span(double radius) {
        return (radius - elements.get(0).inner()) / (tip() - elements.get(0).inner());
    }

    private double tip() {
        return elements.get(elements.size() - 1).outer();
    }

    private Rotor rotor() {
        List<BladeStation> stations =
                new ArrayList<>(List.of(station(elements.get(0), elements.get(0).inner())));
        elements.forEach(element -> stations.add(station(element, (element.inner() + element.outer()) / 2)));
        stations.add(station(elements.get(elements.size() - 1), tip()));
        return new Rotor("rotor", blades, tip(), Vec3.ZERO, Vec3.X, new Blade(Sense.COUNTER_CLOCKWISE, stations));
    }

    /** Returns a biconvex section that lies along the relative wind. The blade is at z and moves towards −y. */
    private BladeStation station(Element element, double radius) {
        double[] x = IntStream.rangeClosed(-40, 40)
                .mapToDouble(i -> Math.abs(i) / 40.0)
                .toArray();
        double[] z = IntStream.range(0, x.length)
                .mapToDouble(i -> Math.signum(40.0 - i) * 3 * element.area() * x[i] * (1 - x[i]))
                .toArray();
        Vec3 chordwise = new Vec3(stream.x(), rpm * Math.PI / 30 * radius, 0).unit();
        return new BladeStation(
                span(radius),
                Vec3.Z.times(radius),
                element.chord(),
                chordwise,
                Vec3.Z.cross(chordwise),
                new Airfoil("biconvex", x, z));
    }

    private List<Strip> strips(double factor) {
        BladeLoads.Section flow = new BladeLoads.Section(Vec3.ZERO, 0, 0, 0, 0, 0, 0);
        return elements.stream()
                .map(e -> new Strip(
                        span(e.inner()),
                        span(e.outer()),
                        Vec3.Z.times(e.radius()),
                        e.outer() - e.inner(),
                        new Vec3(-e.thrust(), e.drag(), 0).times(factor),
                        Vec3.ZERO,
                        flow))
                .toList();
    }
}
