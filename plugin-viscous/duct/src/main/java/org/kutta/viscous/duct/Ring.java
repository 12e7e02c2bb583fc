package org.kutta.viscous.duct;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.kutta.api.Vec3;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.Rotor;
import org.kutta.viscous.core.Tables;

/**
 * What one strip of all of a rotor's blades does to the air, averaged round the axis and spread along the chord.
 *
 * @param x of its quarter chord
 * @param width its extent along x
 * @param low the n of its inner edge
 * @param axial the force on the air, aft
 * @param torque about the x axis
 */
record Ring(
        double x,
        double radius,
        double width,
        Reach reach,
        double low,
        double high,
        double axial,
        double radial,
        double torque,
        double power) {
    /** A ring is at least this fraction of the tip radius high, as on a proplet. */
    private static final double LEAST_HEIGHT = 0.01;

    /** Places a strip. {@code places} gives s and n. */
    static Ring of(BladeLoads.Row row, BladeLoads.Strip strip, Meridian places, Passage passage) {
        Rotor rotor = row.rotor();
        double hub = rotor.centre().x();
        Vec3 point = strip.point();
        double radius = Math.hypot(point.y(), point.z());
        BladeStation middle = rotor.blade().at(0.5 * (strip.from() + strip.to()));
        double[] ends = DoubleStream.of(0, 1)
                .map(fraction -> places.at(hub + middle.place(fraction, 0).x(), radius)[0])
                .toArray();
        double[] edges = DoubleStream.of(strip.from(), strip.to())
                .mapToObj(rotor.blade()::at)
                .mapToDouble(edge -> places.at(hub + edge.point().x(), edge.radius())[1])
                .sorted()
                .toArray();
        // The force is spread over no less than the coordinates resolve.
        double half = Math.max(0.5 * Math.abs(ends[1] - ends[0]), passage.map.rounding());
        double centre = 0.5 * (ends[0] + ends[1]);
        double onAir = -rotor.blades() * strip.length();
        double torque = onAir * point.cross(strip.force()).plus(strip.moment()).x();
        return new Ring(
                hub + point.x(),
                radius,
                2 * half * passage.inletHeight,
                new Reach(centre - half, centre + half),
                edges[0],
                Math.max(edges[1], edges[0] + LEAST_HEIGHT * rotor.radius() / passage.inletHeight),
                onAir * strip.force().x(),
                onAir * (strip.force().y() * point.y() + strip.force().z() * point.z()) / radius,
                torque,
                torque * rotor.spin(row.rpm()).x());
    }

    /** Returns the fraction of the force that acts ahead of a station. It is spread as sin² along the chord. */
    double ahead(double s) {
        double t = Math.max(0, Math.min(1, (s - reach.from()) / reach.length()));
        return t - Math.sin(2 * Math.PI * t) / (2 * Math.PI);
    }

    /** Returns each cell's share, which is that of the mass that flows through the ring. */
    double[] shares(double[] faces, IntToDoubleFunction massFlow) {
        double[] shares = new double[faces.length - 1];
        double sum = 0;
        for (int j = Tables.interval(faces, low); j < shares.length && faces[j] < high; j++) {
            double overlap = (Math.min(high, faces[j + 1]) - Math.max(low, faces[j])) / (faces[j + 1] - faces[j]);
            shares[j] = overlap * Math.max(massFlow.applyAsDouble(j), Double.MIN_NORMAL);
            sum += shares[j];
        }
        for (int j = 0; j < shares.length; j++) {
            shares[j] /= sum;
        }
        return shares;
    }

    /** Returns the force along a direction, given by its angle from the x axis. */
    double along(double angle) {
        return axial * Math.cos(angle) + radial * Math.sin(angle);
    }
}
