package org.kutta.api.rotor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.coupling.Relaxable;
import org.kutta.api.solver.Port;

/** How the blades bend and twist: the input port {@code deflection} of a propeller method. Rotors left out are rigid. */
public record BladeDeflection(List<Shape> shapes) implements Relaxable<BladeDeflection> {
    public static final Port PORT = new Port("deflection", BladeDeflection.class, "How the blades bend and twist.");

    public BladeDeflection {
        shapes = List.copyOf(shapes);
    }

    /**
     * The steady deflection of one rotor's blades from their unloaded shape, in the rotor frame.
     *
     * @param rotor the component's name
     * @param pitchChange the unloaded blade from which it is measured is the case's, {@link Blade#pitched} by this
     * @param motions in order of span
     */
    public record Shape(String rotor, double pitchChange, List<Motion> motions) {
        public Shape {
            motions = List.copyOf(motions);
            if (motions.isEmpty()) {
                throw new IllegalArgumentException("Need at least one motion for " + rotor);
            }
        }

        /** Interpolates linearly, and holds the first and last motions beyond them. */
        public Motion at(double span) {
            Motion inner = motions.get(0);
            for (Motion outer : motions) {
                if (outer.span() >= span) {
                    double t = outer.span() > inner.span() ? (span - inner.span()) / (outer.span() - inner.span()) : 0;
                    return new Motion(
                            span,
                            inner.displacement().towards(outer.displacement(), t),
                            inner.rotation().towards(outer.rotation(), t));
                }
                inner = outer;
            }
            return new Motion(span, inner.displacement(), inner.rotation());
        }
    }

    /**
     * The rigid motion of one section.
     *
     * @param displacement of its quarter-chord point
     * @param rotation about that point: the axis times the angle
     */
    public record Motion(double span, Vec3 displacement, Vec3 rotation) {}

    /** Returns the deflection of the component of this name. */
    public Optional<Shape> shape(String name) {
        return shapes.stream().filter(shape -> shape.rotor().equals(name)).findFirst();
    }

    /** Returns every motion's displacement and rotation. */
    @Override
    public double[] flatten() {
        return shapes.stream()
                .flatMap(shape -> shape.motions().stream())
                .flatMap(motion -> Stream.of(motion.displacement(), motion.rotation()))
                .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z()))
                .toArray();
    }

    @Override
    public BladeDeflection rebuild(double[] numbers) {
        int next = 0;
        List<Shape> rebuilt = new ArrayList<>();
        for (Shape shape : shapes) {
            List<Motion> motions = new ArrayList<>();
            for (Motion old : shape.motions()) {
                Vec3 displacement = Vec3.at(numbers, next++);
                motions.add(new Motion(old.span(), displacement, Vec3.at(numbers, next++)));
            }
            rebuilt.add(new Shape(shape.rotor(), shape.pitchChange(), motions));
        }
        return new BladeDeflection(rebuilt);
    }
}
