package org.kutta.propfan.core.vortex;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.kutta.api.Vec3;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.WakeModel;
import org.kutta.numerics.vortex.VortexFilaments;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.Strip;
import org.kutta.propfan.core.math.Scalars;

/** The trailers of a rotor's first blade, one from each edge of its strips, in the rotor frame. */
final class Wake {
    /** A wake whose depth grew more slowly than this, in tip radii a radian, would never leave the disk. */
    static final double LEAST_PITCH = 0.01;

    private static final double FIRST_STEP = Math.toRadians(0.5);
    private static final double LONGEST_STEP = Math.toRadians(15);
    private static final double GROWTH = 0.3;
    private static final double TURNS_PER_RADIUS = 4;
    /** The age by which a core has grown to its full size. Close to the blade it would hide the sheet's own downwash. */
    private static final double CORE_AGE = Math.toRadians(30);
    /**
     * A lifting line's trailers leave at right angles to it for this fraction of the chord. Otherwise a swept line's
     * downwash grows without bound as it is refined (Reid and Hunsaker, J. Aircraft 58, 2021).
     */
    private static final double JOINT = 0.25;
    /** The nodes before the helix: on the bound vortex, and at the end of the joint or the trailing edge. */
    private static final int START = 1;

    private final Row row;
    private final Vortices vortices;
    private final WakeModel.Trail trail;
    private final double[] ages;
    private final VortexFilaments filaments;
    private final double[] endPitches;

    /**
     * Lays out a wake.
     *
     * @param pitch its mean depth a radian, in tip radii
     * @param beyond how much longer than usual it must be to reach other rotors, in tip radii
     */
    Wake(Row row, Vortices vortices, WakeModel.Trail trail, double pitch, double beyond) {
        this.row = row;
        this.vortices = vortices;
        this.trail = trail;
        ages = ages(Math.abs(pitch), vortices.length() + beyond, vortices.refinement(), beyond > 0);
        double[] cores = new double[START + ages.length];
        for (int i = 1; i < ages.length; i++) {
            cores[START + i] = Math.min(1, ages[i - 1] / CORE_AGE);
        }
        List<BladeStation> edges = row.division().edges();
        filaments = new VortexFilaments(edges.size(), cores);
        endPitches = new double[edges.size()];
        double[] cosines = new double[ages.length];
        double[] sines = new double[ages.length];
        for (int i = 1; i < ages.length; i++) {
            // A polygon's corners lie outside the circle of the same mean radius.
            double step = ages[i] - ages[i - 1];
            double swell = 1 + step * step / 12;
            cosines[i] = swell * Math.cos(ages[i]);
            sines[i] = -row.rotor().sense().sign() * swell * Math.sin(ages[i]);
        }
        for (int edge = 0; edge < edges.size(); edge++) {
            Vec3 bound = edges.get(edge).point();
            Vec3 start = vortices.lattice() ? edges.get(edge).place(1, 0) : joint(edge, edges.get(edge), pitch);
            filaments.set(edge, 0, bound.x(), bound.y(), bound.z());
            filaments.set(edge, START, start.x(), start.y(), start.z());
            wind(edge, start, cosines, sines);
        }
        rollUp(edges);
    }

    private Wake(Wake original, VortexFilaments filaments) {
        row = original.row;
        vortices = original.vortices;
        trail = original.trail;
        ages = original.ages;
        endPitches = original.endPitches;
        this.filaments = filaments;
    }

    /** Returns the image in the tube on which the root's trailer winds, so that this trailer and its image cancel. */
    Wake image() {
        VortexFilaments image = filaments.map(node -> node);
        for (int node = 0; node < filaments.nodes(); node++) {
            Vec3 root = filaments.node(0, node);
            for (int edge = 0; edge < filaments.count(); edge++) {
                Vec3 point = inverted(filaments.node(edge, node), Math.hypot(root.y(), root.z()));
                image.set(edge, node, point.x(), point.y(), point.z());
            }
        }
        return new Wake(this, image);
    }

    /** Returns a point inverted in a cylinder about the shaft. */
    static Vec3 inverted(Vec3 point, double radius) {
        double scale = radius * radius / (point.y() * point.y() + point.z() * point.z());
        return new Vec3(point.x(), scale * point.y(), scale * point.z());
    }

    VortexFilaments filaments() {
        return filaments;
    }

    double age(int node) {
        return ages[Math.max(0, node - START)];
    }

    /** The steps grow with age, and the last is cut short, so that the wake changes continuously with its pitch. */
    private static double[] ages(double pitch, double length, double refinement, boolean meetsOthers) {
        double end = Math.min(length / pitch, 2 * Math.PI * TURNS_PER_RADIUS * length);
        double scale = 1 / (refinement * Math.hypot(1, pitch));
        DoubleStream.Builder ages = DoubleStream.builder();
        for (double age = 0; age < end; ) {
            ages.add(age);
            double far = Scalars.clamp(age * (meetsOthers ? 0.5 : 1) / (2 * Math.PI), 1, 2);
            age += Math.min(FIRST_STEP * scale + GROWTH * age / refinement, LONGEST_STEP * scale * far);
        }
        return ages.add(end).build().toArray();
    }

    private Vec3 joint(int edge, BladeStation station, double pitch) {
        List<Strip> strips = row.strips();
        Vec3 along = strips.get(Math.max(0, edge - 1))
                .spanwise()
                .plus(strips.get(Math.min(edge, strips.size() - 1)).spanwise())
                .unit();
        Vec3 helix = Vec3.X.times(pitch * row.rotor().radius()).plus(-station.radius(), row.forward(station.point()));
        return station.point()
                .plus(
                        JOINT * station.chord(),
                        helix.plus(-helix.dot(along), along).unit());
    }

    private void wind(int edge, Vec3 start, double[] cosines, double[] sines) {
        double tip = row.rotor().radius();
        double from = Math.hypot(start.y(), start.z()) / tip;
        Vec3 outward = Row.outward(start).times(tip);
        boolean tipVortex = edge == filaments.count() - 1 && vortices.rollUp().tip() < 1;
        DoubleUnaryOperator depth = tipVortex ? age -> trail.tipDepth(from, age) : age -> trail.depth(from, age);
        for (int i = 1; i < ages.length; i++) {
            double radius = trail.radius(from, ages[i]);
            filaments.set(
                    edge,
                    START + i,
                    start.x() + tip * depth.applyAsDouble(ages[i]),
                    radius * (outward.y() * cosines[i] - outward.z() * sines[i]),
                    radius * (outward.y() * sines[i] + outward.z() * cosines[i]));
        }
        double end = ages[ages.length - 1];
        endPitches[edge] = tip * (depth.applyAsDouble(end + 1) - depth.applyAsDouble(end));
    }

    private void rollUp(List<BladeStation> edges) {
        Vortices.RollUp rollUp = vortices.rollUp();
        int last = edges.size() - 1;
        for (int edge = 1; edge < last; edge++) {
            double radius = edges.get(edge).radius() / row.rotor().radius();
            if (radius > rollUp.tip() || radius < rollUp.root()) {
                int into = radius > rollUp.tip() ? last : 0;
                for (int i = 1; i < ages.length; i++) {
                    Vec3 node = filaments
                            .node(edge, START + i)
                            .towards(filaments.node(into, START + i), Scalars.smoothStep(ages[i] / rollUp.age()));
                    filaments.set(edge, START + i, node.x(), node.y(), node.z());
                }
                endPitches[edge] = endPitches[into];
            }
        }
    }

    /**
     * Returns the velocity of one trailer of all blades beyond the last node. They are a semi-infinite solenoid, whose
     * field is exact here on its axis, and that of a source at its mouth far from it.
     */
    Vec3 remainder(int edge, Vec3 point) {
        Vec3 end = filaments.node(edge, filaments.nodes() - 1);
        Vec3 toMouth = new Vec3(end.x(), 0, 0).minus(point);
        double distance = toMouth.length();
        double pitch = Math.copySign(
                Math.max(Math.abs(endPitches[edge]), LEAST_PITCH * row.rotor().radius()), endPitches[edge]);
        double inside = -row.rotor().sense().sign() * row.rotor().blades() / (2 * Math.PI * pitch);
        double slant = Math.sqrt(distance * distance + end.y() * end.y() + end.z() * end.z());
        return distance == 0 ? Vec3.ZERO : toMouth.times(inside / 2 * (1 - distance / slant) / distance);
    }
}
