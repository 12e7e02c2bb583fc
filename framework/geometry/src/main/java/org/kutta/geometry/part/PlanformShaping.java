package org.kutta.geometry.part;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.Station;

/** The keys that reshape a whole wing about its root, each by one number. */
final class PlanformShaping {
    private static final Range ANGLES = Range.closed(-Math.toRadians(70), Math.toRadians(70));

    static final Option OPTION = Option.group(
            "reshape",
            List.of(
                    factor("span", "Multiplies the span, keeping the sweep and dihedral."),
                    factor("chord", "Multiplies every chord."),
                    factor(
                            "taper",
                            "Multiplies the tip chord, and the others in proportion to their distance from the root."),
                    angle("sweep", "Shears the wing aft by this angle."),
                    angle("dihedral", "Shears the wing up by this angle."),
                    angle("twist", "Adds this twist at the tip, and none at the root.")),
            "Changes the wing that the sections give. The root and the quarter-chord points anchor the changes.");

    private PlanformShaping() {}

    /** The root is the section nearest the x axis. */
    static List<Station> apply(List<Station> stations, Settings wing) {
        if (!wing.has(OPTION.name())) {
            return stations;
        }
        Settings change = wing.group(OPTION.name());
        Station root = Collections.min(
                stations,
                Comparator.<Station>comparingDouble(
                                station -> Math.abs(station.leadingEdge().y()))
                        .thenComparingDouble(
                                station -> Math.abs(station.leadingEdge().z())));
        double reach = stations.stream()
                .mapToDouble(station -> root.stepTo(station).length())
                .max()
                .orElseThrow();
        return stations.stream()
                .map(station -> moved(station, root, root.stepTo(station).length() / reach, change))
                .toList();
    }

    private static Station moved(Station station, Station root, double outboard, Settings change) {
        Vec3 offset = quarterChord(station).minus(quarterChord(root)).times(change.number("span"));
        Vec3 shear = new Vec3(
                Math.hypot(offset.y(), offset.z()) * Math.tan(change.number("sweep")),
                0,
                Math.abs(offset.y()) * Math.tan(change.number("dihedral")));
        double chord = station.chord() * change.number("chord") * Scalars.lerp(1, change.number("taper"), outboard);
        Vec3 leadingEdge = quarterChord(root).plus(offset).plus(shear).plus(-chord / 4, Vec3.X);
        return new Station(leadingEdge, chord, station.twist() + outboard * change.number("twist"), station.section());
    }

    private static Vec3 quarterChord(Station station) {
        return station.leadingEdge().plus(station.chord() / 4, Vec3.X);
    }

    private static Option factor(String name, String help) {
        return Option.number(name, Dimension.NONE, help).within(Range.POSITIVE).orElse(1);
    }

    private static Option angle(String name, String help) {
        return Option.number(name, Dimension.ANGLE, help).within(ANGLES).orElse(0);
    }
}
