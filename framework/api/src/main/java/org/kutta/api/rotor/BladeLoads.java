package org.kutta.api.rotor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.coupling.Relaxable;
import org.kutta.api.solver.Port;

/** The air loads on every rotor of a case: the output port {@code loads} of a propeller method. */
public record BladeLoads(List<Row> rows) implements Relaxable<BladeLoads> {
    public static final Port PORT = new Port("loads", BladeLoads.class, "The air loads on the blades.");

    public BladeLoads {
        rows = List.copyOf(rows);
    }

    /**
     * The loads on one rotor.
     *
     * @param rotor as it was solved: trimmed and deflected. The unloaded blade at the same pitch is that of the case's
     *     component, {@link Blade#pitched} by {@code pitchChange}.
     * @param rpm positive; the rotor knows its sense
     * @param pitchChange what a trim added to the blade angles of the case
     * @param stream the undisturbed air's velocity past the vehicle, in vehicle axes. It is not zero when the case gives
     *     an advance ratio in place of a speed.
     * @param azimuths the first blade's strips, root to tip, at azimuths 2πk/n for k from 0 to n − 1. Steady loads have
     *     n = 1. Every azimuth has the same strips, and every blade meets the same loads at the same azimuth.
     */
    public record Row(Rotor rotor, double rpm, double pitchChange, Vec3 stream, List<List<Strip>> azimuths) {
        public Row {
            azimuths = azimuths.stream().map(List::copyOf).toList();
        }

        /** Returns the strips averaged over a revolution. */
        public List<Strip> mean() {
            List<Strip> mean = new ArrayList<>(azimuths.get(0));
            for (int k = 1; k < azimuths.size(); k++) {
                for (int i = 0; i < mean.size(); i++) {
                    mean.set(i, mean.get(i).towards(azimuths.get(k).get(i), 1.0 / (k + 1)));
                }
            }
            return List.copyOf(mean);
        }
    }

    /**
     * The load on a piece of one blade, in the rotor frame. The strips cover the blade without gaps, and the sum of force
     * times length is the blade's whole force.
     *
     * @param from the span of its inner edge
     * @param to the span of its outer edge
     * @param point where the force acts, on the quarter-chord line
     * @param length along the quarter-chord line
     * @param force of the air on the blade, per unit length
     * @param moment about {@code point}, per unit length
     */
    public record Strip(double from, double to, Vec3 point, double length, Vec3 force, Vec3 moment, Section section) {
        Strip towards(Strip other, double t) {
            return new Strip(
                    from,
                    to,
                    point,
                    length,
                    force.towards(other.force, t),
                    moment.towards(other.moment, t),
                    section.towards(other.section, t));
        }
    }

    /**
     * The flow at a strip. All but the velocity belong to the plane in which the method applies section data: normal to
     * the quarter-chord line if it allows for sweep.
     *
     * @param velocity of the air relative to the strip, with what the rotors induce, in the rotor frame
     * @param alpha the angle of attack, from the chord
     * @param cm about the quarter chord, positive nose up
     */
    public record Section(Vec3 velocity, double alpha, double mach, double reynolds, double cl, double cd, double cm) {
        Section towards(Section other, double t) {
            return new Section(
                    velocity.towards(other.velocity, t),
                    alpha + t * (other.alpha - alpha),
                    mach + t * (other.mach - mach),
                    reynolds + t * (other.reynolds - reynolds),
                    cl + t * (other.cl - cl),
                    cd + t * (other.cd - cd),
                    cm + t * (other.cm - cm));
        }
    }

    /** Returns the loads on the component of this name. */
    public Optional<Row> row(String name) {
        return rows.stream().filter(row -> row.rotor().name().equals(name)).findFirst();
    }

    /** Returns every strip's force and moment. */
    @Override
    public double[] flatten() {
        return rows.stream()
                .flatMap(row -> row.azimuths().stream())
                .flatMap(List::stream)
                .flatMap(strip -> Stream.of(strip.force(), strip.moment()))
                .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z()))
                .toArray();
    }

    @Override
    public BladeLoads rebuild(double[] numbers) {
        int next = 0;
        List<Row> rebuilt = new ArrayList<>();
        for (Row row : rows) {
            List<List<Strip>> azimuths = new ArrayList<>();
            for (List<Strip> blade : row.azimuths()) {
                List<Strip> strips = new ArrayList<>();
                for (Strip old : blade) {
                    Vec3 force = Vec3.at(numbers, next++);
                    Vec3 moment = Vec3.at(numbers, next++);
                    strips.add(
                            new Strip(old.from(), old.to(), old.point(), old.length(), force, moment, old.section()));
                }
                azimuths.add(strips);
            }
            rebuilt.add(new Row(row.rotor(), row.rpm(), row.pitchChange(), row.stream(), azimuths));
        }
        return new BladeLoads(rebuilt);
    }
}
