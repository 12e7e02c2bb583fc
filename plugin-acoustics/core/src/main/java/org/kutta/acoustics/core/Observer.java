package org.kutta.acoustics.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.Rotor;

/**
 * A microphone.
 *
 * @param position in vehicle axes
 * @param velocity relative to the vehicle
 * @param angle from the first rotor's forward axis, in degrees
 */
record Observer(String name, Vec3 position, Vec3 velocity, double angle) {
    private static final double DEFAULT_DIAMETERS = 10;

    static final Option LIST = Option.groups(
            "observers",
            List.of(
                    Option.vector("position", Dimension.LENGTH, "In vehicle axes.")
                            .required(),
                    Option.vector(
                                    "velocity",
                                    Dimension.SPEED,
                                    "Relative to the vehicle; the air's, for one on the ground.")
                            .orElse(Vec3.ZERO),
                    Option.text("name", "Its label in the tables.")),
            "Microphones. With none, they lie on an arc.");
    static final Option ARC = Option.group(
            "arc",
            List.of(
                    Option.number("radius", Dimension.LENGTH, "From the first hub; by default ten diameters.")
                            .within(Range.POSITIVE),
                    Option.numbers("angles", Dimension.ANGLE, "From the forward axis; by default 20 to 160 degrees.")
                            .within(Range.closed(0, Math.PI)),
                    Option.flag(
                            "emission",
                            false,
                            "Measures both from where the hub was, in the air, when the sound left it.")),
            "Microphones on an arc to starboard, moving with the vehicle.");

    static List<Observer> all(Settings options, Rotor rotor, Medium medium) {
        List<Observer> observers = new ArrayList<>();
        for (Settings given : options.has(LIST.name()) ? options.groups(LIST.name()) : List.<Settings>of()) {
            Vec3 offset = given.vector("position").minus(rotor.centre());
            String name = given.has("name") ? given.text("name") : "observer " + (observers.size() + 1);
            double angle = Math.toDegrees(Math.atan2(offset.cross(rotor.axis()).length(), -offset.dot(rotor.axis())));
            observers.add(new Observer(name, given.vector("position"), given.vector("velocity"), angle));
        }
        if (observers.isEmpty() || options.has(ARC.name())) {
            observers.addAll(arc(
                    options.has(ARC.name()) ? options.group(ARC.name()) : Settings.of(ARC.children(), Map.of()),
                    rotor,
                    medium));
        }
        return observers;
    }

    private static List<Observer> arc(Settings arc, Rotor rotor, Medium medium) {
        double radius = arc.has("radius") ? arc.number("radius") : 2 * DEFAULT_DIAMETERS * rotor.radius();
        double[] angles = arc.has("angles")
                ? arc.numbers("angles")
                : IntStream.rangeClosed(2, 16)
                        .mapToDouble(i -> Math.toRadians(10.0 * i))
                        .toArray();
        Vec3 centre = rotor.centre().plus(arc.flag("emission") ? radius : 0, medium.mach());
        return Arrays.stream(angles)
                .mapToObj(angle -> new Observer(
                        Diagnostic.number(Math.toDegrees(angle)) + " deg",
                        centre.plus(radius, rotor.vectorToVehicle(new Vec3(-Math.cos(angle), Math.sin(angle), 0), 0)),
                        Vec3.ZERO,
                        Math.toDegrees(angle)))
                .toList();
    }
}
