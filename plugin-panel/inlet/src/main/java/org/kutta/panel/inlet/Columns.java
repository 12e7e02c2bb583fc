package org.kutta.panel.inlet;

import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;

/** The columns and fields that this method's tables share. */
final class Columns {
    static final Quantity X = new Quantity("x", "m", Quantity.Frame.VEHICLE, "Position aft");
    static final Quantity Y = new Quantity("y", "m", Quantity.Frame.VEHICLE, "Position to starboard");
    static final Quantity Z = new Quantity("z", "m", Quantity.Frame.VEHICLE, "Height");
    static final Quantity MACH = Quantity.of("Mach", "", "Mach number; 0 if the flow is incompressible");

    /** What {@link #cells} returns. */
    private static final List<Quantity> OF_POINT = List.of(
            X, Y, Z, velocity("u", "aft"), velocity("v", "to starboard"), velocity("w", "up"), Quantity.CP, MACH);

    private Columns() {}

    private static Quantity velocity(String name, String direction) {
        return new Quantity(name, "", Quantity.Frame.VEHICLE, "Velocity " + direction + ", over the reference speed");
    }

    /** Returns a label's column, followed by those of a point. */
    static List<Quantity> labelled(String name, String description) {
        return Stream.concat(Stream.of(Quantity.of(name, "", description)), OF_POINT.stream())
                .toList();
    }

    static Object[] cells(String label, Vec3 place, Operation.Point flow) {
        return new Object[] {
            label,
            place.x(),
            place.y(),
            place.z(),
            flow.velocity().x(),
            flow.velocity().y(),
            flow.velocity().z(),
            flow.cp(),
            flow.mach()
        };
    }

    /** Adds a line to a table of a label, x, y and z, and an empty row that ends it. */
    static void addLine(Table.Builder table, String label, List<Vec3> line) {
        line.forEach(point -> table.row(label, point.x(), point.y(), point.z()));
        table.row(label, "", "", "");
    }
}
