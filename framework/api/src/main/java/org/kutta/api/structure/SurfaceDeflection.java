package org.kutta.api.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.coupling.Relaxable;
import org.kutta.api.solver.Port;

/**
 * How wings bend and twist: the input port {@code deflection} of a flow method. Components left out are rigid.
 *
 * <p>Ribs move rigidly. A point between two ribs goes to the weighted mean of the places to which each would carry it.
 * Sharing a load between those ribs with the same weights therefore conserves force, moment and work, however large the
 * deflection.
 */
public record SurfaceDeflection(List<Shape> shapes) implements Relaxable<SurfaceDeflection> {
    public static final Port PORT = new Port("deflection", SurfaceDeflection.class, "How the wings bend and twist.");
    public static final SurfaceDeflection NONE = new SurfaceDeflection(List.of());

    private static final int MOST_STEPS = 30;

    public SurfaceDeflection {
        shapes = List.copyOf(shapes);
    }

    /**
     * A plane section and its motion.
     *
     * @param point in the section, unloaded
     * @param normal the unit normal of its plane, towards the tip
     * @param rotation about the point: the axis times the angle
     */
    public record Rib(Vec3 point, Vec3 normal, Vec3 displacement, Vec3 rotation) {
        /** Returns the displacement of a point that is fixed to this rib. */
        public Vec3 displacementOf(Vec3 unloaded) {
            Vec3 arm = unloaded.minus(point);
            return displacement.plus(arm.rotated(rotation).minus(arm));
        }

        private double beyond(Vec3 other) {
            return other.minus(point).dot(normal);
        }
    }

    /**
     * Where a point lies among the ribs.
     *
     * @param shape its index in {@link #shapes}
     * @param rib the index of the inner of two neighbours
     * @param weight that of the outer one, from 0 to 1
     */
    public record Place(int shape, int rib, double weight) {}

    /**
     * One side of a wing. A component may have several, and a point goes with the nearest.
     *
     * @param ribs from root to tip
     */
    public record Shape(String part, List<Rib> ribs) {
        public Shape {
            ribs = List.copyOf(ribs);
            if (ribs.size() < 2) {
                throw new IllegalArgumentException("Need at least two ribs for " + part);
            }
        }

        private double length() {
            return ribs.get(0).point().distance(ribs.get(ribs.size() - 1).point());
        }
    }

    /** Tells whether a component is flexible. */
    public boolean moves(String part) {
        return shapes.stream().anyMatch(shape -> shape.part().equals(part));
    }

    /** Finds the ribs either side of an unloaded point, or the end beyond which it lies. A rigid component has none. */
    public Optional<Place> place(String part, Vec3 point) {
        Place nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int s = 0; s < shapes.size(); s++) {
            List<Rib> ribs = shapes.get(s).part().equals(part) ? shapes.get(s).ribs() : List.of();
            for (int i = 0; i + 1 < ribs.size(); i++) {
                double inner = ribs.get(i).beyond(point);
                double outer = ribs.get(i + 1).beyond(point);
                if ((inner >= 0 || i == 0) && (outer <= 0 || i + 2 == ribs.size())) {
                    double weight = inner <= 0 ? 0 : outer >= 0 ? 1 : inner / (inner - outer);
                    double distance = point.distance(
                            ribs.get(i).point().towards(ribs.get(i + 1).point(), weight));
                    if (distance < least) {
                        least = distance;
                        nearest = new Place(s, i, weight);
                    }
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Returns the displacement of an unloaded point of a component. */
    public Vec3 displacement(String part, Vec3 point) {
        return place(part, point).map(place -> displacement(place, point)).orElse(Vec3.ZERO);
    }

    private Vec3 displacement(Place place, Vec3 point) {
        List<Rib> ribs = shapes.get(place.shape()).ribs();
        return ribs.get(place.rib())
                .displacementOf(point)
                .towards(ribs.get(place.rib() + 1).displacementOf(point), place.weight());
    }

    /** Returns the unloaded point that the deflection takes to a given one. */
    public Vec3 origin(String part, Vec3 deflected) {
        Rib nearest = null;
        double least = Double.POSITIVE_INFINITY;
        double size = 0;
        for (Shape shape : shapes) {
            for (Rib rib : shape.part().equals(part) ? shape.ribs() : List.<Rib>of()) {
                double distance = deflected.distance(rib.point().plus(rib.displacement()));
                if (distance < least) {
                    least = distance;
                    nearest = rib;
                    size = shape.length();
                }
            }
        }
        if (nearest == null) {
            return deflected;
        }
        // Newton's method, with the nearest rib's rotation for the derivative.
        Vec3 point = nearest.point();
        Vec3 back = nearest.rotation().times(-1);
        for (int step = 0; step < MOST_STEPS; step++) {
            Vec3 miss = deflected.minus(point).minus(displacement(part, point));
            if (miss.length() < 1e-13 * size) {
                break;
            }
            point = point.plus(miss.rotated(back));
        }
        return point;
    }

    /** Returns each rib's displacement over its wing's length, and its rotation. */
    @Override
    public double[] flatten() {
        double[] numbers = new double
                [6 * shapes.stream().mapToInt(shape -> shape.ribs().size()).sum()];
        int next = 0;
        for (Shape shape : shapes) {
            for (Rib rib : shape.ribs()) {
                rib.displacement().times(1 / shape.length()).store(numbers, next++);
                rib.rotation().store(numbers, next++);
            }
        }
        return numbers;
    }

    @Override
    public SurfaceDeflection rebuild(double[] numbers) {
        List<Shape> rebuilt = new ArrayList<>();
        int next = 0;
        for (Shape shape : shapes) {
            List<Rib> ribs = new ArrayList<>();
            for (Rib rib : shape.ribs()) {
                Vec3 displacement = Vec3.at(numbers, next).times(shape.length());
                ribs.add(new Rib(rib.point(), rib.normal(), displacement, Vec3.at(numbers, next + 1)));
                next += 2;
            }
            rebuilt.add(new Shape(shape.part(), ribs));
        }
        return new SurfaceDeflection(rebuilt);
    }
}
