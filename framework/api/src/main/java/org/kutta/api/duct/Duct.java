package org.kutta.api.duct;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.Reference;

/**
 * A passage round the x axis, or a planar one. Its walls are polygons in the plane y = 0, from inlet to exit, with z for
 * the radius.
 *
 * @param inner the hub or floor; empty if the axis, or in a planar duct a plane of symmetry at z = 0, takes its place
 * @param outer the casing or roof, to the left of the flow; empty for the flow outside the inner wall
 * @param width of a planar duct, along y
 */
public record Duct(String name, List<Vec3> inner, List<Vec3> outer, boolean planar, double width) implements Part {
    public static final String TYPE = "duct";
    public static final String INNER = "inner";
    public static final String OUTER = "outer";

    /** Both side walls of a planar duct. */
    public static final String SIDE = "side";

    public Duct {
        inner = List.copyOf(inner);
        outer = List.copyOf(outer);
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<String> surfaces() {
        return Stream.of(inner.isEmpty() ? "" : INNER, outer.isEmpty() ? "" : OUTER, planar ? SIDE : "")
                .filter(tag -> !tag.isEmpty())
                .toList();
    }

    /** Offers the inlet's area and hydraulic diameter, or for an external flow the wall's length along x and its square. */
    @Override
    public Optional<Reference> reference() {
        if (outer.isEmpty()) {
            double length = inner.get(inner.size() - 1).x() - inner.get(0).x();
            return Optional.of(new Reference(length * length, length, length, Vec3.ZERO));
        }
        Vec3 top = outer.get(0);
        Vec3 foot = inner.isEmpty() ? new Vec3(top.x(), 0, 0) : inner.get(0);
        double height = Math.hypot(top.x() - foot.x(), top.z() - foot.z());
        double area = height * (planar ? width : Math.PI * (top.z() + foot.z()));
        double diameter = (planar && inner.isEmpty() ? 4 : 2) * height;
        return Optional.of(new Reference(area, diameter, diameter, Vec3.ZERO));
    }
}
