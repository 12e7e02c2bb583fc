package org.kutta.geometry;

import static org.kutta.geometry.Vehicle.keys;
import static org.kutta.geometry.Vehicle.profile;
import static org.kutta.geometry.Vehicle.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;

/** One vehicle of each kind that the mesher must handle. */
public final class Layouts {
    private static final String SYMMETRIC = "naca0010";

    private Layouts() {}

    public static Map<String, Supplier<Vehicle>> all() {
        Map<String, Supplier<Vehicle>> all = new LinkedHashMap<>();
        wings(all);
        wingsOnBodies(all);
        tails(all);
        nacelles(all);
        return all;
    }

    private static void wings(Map<String, Supplier<Vehicle>> all) {
        all.put(
                "winglet",
                () -> new Vehicle()
                        .wing(
                                "wing",
                                "naca2412",
                                List.of(
                                        section(0, 0, 0, 1.4, 3),
                                        section(0.6, 1, 0.1, 0.9),
                                        section(1.6, 3, 0.3, 0.4, -2),
                                        section(2, 3.05, 0.8, 0.15))));
        all.put(
                "delta",
                () -> new Vehicle().wing("wing", "naca0006", List.of(section(0, 0, 0, 2), section(2, 1, 0, 0))));
        all.put(
                "box",
                () -> new Vehicle()
                        .wing(
                                "wing",
                                SYMMETRIC,
                                List.of(
                                        section(0, 0, 0, 1),
                                        section(0.5, 3, 0, 0.6),
                                        section(1, 3, 1, 0.6),
                                        section(1.5, 0, 1, 1))));
        all.put("no-body", () -> tailAndFin(wing(new Vehicle(), 0), 0));
        all.put(
                "canard",
                () -> wing(fuselage(), 0)
                        .wing("canard", SYMMETRIC, List.of(section(0.9, 0, 0, 0.5), section(1.1, 1, 0, 0.3))));
    }

    private static void wingsOnBodies(Map<String, Supplier<Vehicle>> all) {
        all.put(
                "three-point",
                () -> new Vehicle()
                        .body("body", "profile", profile(0, 0, 1, 0.4, 6, 0))
                        .wing("wing", "naca0012", List.of(section(0.8, 0, 0, 1), section(2, 2.5, 0, 0.5))));
        all.put("mid", () -> tailAndFin(wing(fuselage(), 0), 0));
        all.put("high", () -> tailAndFin(wing(fuselage(), 0.36), 0));
        all.put("low", () -> tailAndFin(wing(fuselage(), -0.38), 0));
        all.put("lofted", () -> tailAndFin(wing(lofted(), -0.3), 0.25));
        all.put(
                "side-root",
                () -> fuselage().wing("wing", "naca2412", List.of(section(2.5, 0.5, 0, 1.2), section(3, 3, 0, 0.6))));
        all.put(
                "thin",
                () -> fuselage()
                        .wing("wing", "flat", List.of(section(2.5, 0, 0, 1.2), section(3, 3, 0, 0.6)))
                        .wing("tail", "flat", List.of(section(6.6, 0, 0, 0.8), section(7, 1.2, 0, 0.4)))
                        .wing("fin", "flat", List.of(section(6.4, 0, 0, 1), section(7.2, 0, 1.3, 0.5))));
        all.put(
                "one-sided",
                () -> fuselage()
                        .wing(
                                "wing",
                                "naca2412",
                                List.of(section(2.5, 0, 0, 1.2), section(3, -3, 0, 0.6)),
                                "mirror",
                                false));
        all.put(
                "oblique",
                () -> fuselage().wing("wing", "naca2412", List.of(section(1.5, -3, 0.2, 1), section(4.5, 3, 0.2, 1))));
        all.put(
                "tip-tanks",
                () -> wing(fuselage(), 0).body("tank", "profile", spindle(1.8, 0.15), "origin", new Vec3(3.2, 3.5, 0)));
        all.put(
                "rocket",
                () -> new Vehicle()
                        .body("body", "profile", profile(0, 0, 1, 0.2, 5, 0.2))
                        .wing("canard", "naca0006", List.of(section(1.2, 0, 0, 0.5), section(1.5, 0.5, 0, 0.2)))
                        .wing("topCanard", "naca0006", List.of(section(1.2, 0, 0, 0.5), section(1.5, 0, 0.5, 0.2)))
                        .wing("tail", "naca0006", List.of(section(4, 0, 0, 1), section(4.7, 0.8, 0, 0.3)))
                        .wing("fin", "naca0006", List.of(section(4, 0, 0, 1), section(4.7, 0, 0.8, 0.3)))
                        .wing("keel", "naca0006", List.of(section(4, 0, 0, 1), section(4.7, 0, -0.8, 0.3))));
        all.put(
                "forward-swept",
                () -> new Vehicle()
                        .body("body", "profile", spindle(6, 0.6))
                        .wing("wing", "naca0012", List.of(section(2.5, 0, -0.2, 1.5), section(2, 3, -0.2, 0.5))));
        all.put(
                "tail-at-the-tip",
                () -> fuselage()
                        .wing("tail", SYMMETRIC, List.of(section(7.2, 0, 0, 0.8, -3), section(7.5, 1.2, 0, 0.4))));
        all.put(
                "slender-cone",
                () -> new Vehicle()
                        .body("body", "profile", profile(0, 0, 1, 0.35, 6, 0))
                        .wing("wing", "naca0006", List.of(section(2.75, 0.2, 0, 1.15), section(2.75, 4, 0, 0.5)))
                        .wing("tail", "naca0012", List.of(section(5.2, 0, 0, 0.8), section(5.2, 1.35, 0, 0.6))));
        all.put(
                "widening",
                () -> wing(new Vehicle().body("body", "profile", profile(0, 0, 1, 0.3, 4, 0.3, 6, 0.9, 7, 0.9)), 0.1));
    }

    private static void tails(Map<String, Supplier<Vehicle>> all) {
        all.put(
                "t-tail",
                () -> fin(wing(fuselage(), -0.2), 0)
                        .wing("tail", SYMMETRIC, List.of(section(7.2, 0, 1.3, 0.6), section(7.7, 1.1, 1.3, 0.3))));
        all.put(
                "cruciform",
                () -> fin(wing(fuselage(), -0.2), 0)
                        .wing("tail", SYMMETRIC, List.of(section(6.95, 0, 0.8, 0.6, -2), section(7.4, 1.1, 0.8, 0.3))));
        all.put(
                "thin-t-tail",
                () -> fin(new Vehicle(), 0)
                        .wing("tail", "flat", List.of(section(7.2, 0, 1.3, 0.6), section(7.7, 1.1, 1.3, 0.3))));
        all.put(
                "v-tail",
                () -> wing(fuselage(), 0.3)
                        .wing("tail", SYMMETRIC, List.of(section(6.5, 0, 0, 0.9), section(7.1, 1, 0.9, 0.4))));
        all.put(
                "twin-fins",
                () -> tail(wing(fuselage(), 0), 0)
                        .wing("fins", SYMMETRIC, List.of(section(5.4, 0.2, 0.2, 0.9), section(6, 0.6, 1.2, 0.4))));
        all.put(
                "end-plates",
                () -> tail(wing(fuselage(), 0), 0)
                        .wing("fins", SYMMETRIC, List.of(section(6.9, 1.2, -0.15, 0.55), section(7.1, 1.2, 0.6, 0.4))));
        all.put(
                "twin-boom",
                () -> wing(new Vehicle().body("pod", "profile", spindle(3.5, 0.4), "origin", new Vec3(1, 0, 0)), 0)
                        .body("boom", "profile", spindle(6, 0.18), "origin", new Vec3(2, 1.3, 0))
                        .wing("fins", SYMMETRIC, List.of(section(6.8, 1.3, 0, 0.8), section(7.1, 1.3, 0.9, 0.6)))
                        .wing("tail", SYMMETRIC, List.of(section(7.05, 0, 0.6, 0.5), section(7.05, 1.3, 0.6, 0.5))));
    }

    private static void nacelles(Map<String, Supplier<Vehicle>> all) {
        all.put(
                "ring",
                () -> new Vehicle()
                        .nacelle(
                                "duct",
                                "diameter",
                                1.0,
                                "chord",
                                0.6,
                                "centreBody",
                                keys("profile", spindle(1.2, 0.2))));
        all.put("thin-ring", () -> new Vehicle().nacelle("duct", "diameter", 1.0, "chord", 0.6, "airfoil", "flat"));
        all.put(
                "under-wing",
                () -> wing(fuselage(), 0)
                        .nacelle(
                                "engine",
                                "origin",
                                new Vec3(2.4, 1.4, -0.45),
                                "diameter",
                                0.4,
                                "chord",
                                0.8,
                                "pylon",
                                keys("leadingEdge", new Vec3(3.05, 1.4, 0), "chord", 0.55)));
        all.put(
                "aft-engines",
                () -> wing(fuselage(), -0.2)
                        .nacelle(
                                "engine",
                                "origin",
                                new Vec3(5, 0.9, 0.2),
                                "diameter",
                                0.4,
                                "chord",
                                0.9,
                                "pylon",
                                keys("leadingEdge", new Vec3(5.2, 0.3, 0.1), "chord", 0.7)));
        all.put(
                "dorsal-engine",
                () -> wing(fuselage(), -0.2)
                        .nacelle(
                                "engine",
                                "origin",
                                new Vec3(5, 0, 0.9),
                                "diameter",
                                0.4,
                                "chord",
                                0.9,
                                "pylon",
                                keys("leadingEdge", new Vec3(5.1, 0, 0.3), "chord", 0.8)));
    }

    /** Returns the profile of a spheroid. */
    public static List<List<Double>> spindle(double length, double radius) {
        return IntStream.rangeClosed(0, 12)
                .mapToObj(i ->
                        List.of(length * (1 - Math.cos(Math.PI * i / 12)) / 2, radius * Math.sin(Math.PI * i / 12)))
                .toList();
    }

    public static Vehicle fuselage() {
        return new Vehicle()
                .body(
                        "body",
                        "profile",
                        profile(0, 0, 0.25, 0.24, 0.8, 0.42, 1.6, 0.5, 4.8, 0.5, 6, 0.41, 7, 0.25, 8, 0));
    }

    private static Vehicle lofted() {
        return new Vehicle()
                .body(
                        "body",
                        "sections",
                        List.of(
                                keys("x", 0, "width", 0, "z", -0.15),
                                keys("x", 0.4, "width", 0.6, "height", 0.55, "z", -0.1),
                                keys("x", 1.8, "width", 0.9, "height", 1.1, "exponent", 3.5),
                                keys("x", 4.5, "width", 0.9, "height", 1.1, "exponent", 3.5),
                                keys("x", 6.5, "width", 0.55, "height", 0.65, "z", 0.18, "exponent", 2.5),
                                keys("x", 8, "width", 0.16, "height", 0.2, "z", 0.35)));
    }

    public static Vehicle wing(Vehicle vehicle, double z) {
        return vehicle.wing(
                "wing", "naca2412", List.of(section(2.4, 0, z, 1.4, z == 0 ? 0 : 2), section(3.8, 3.5, z, 0.5)));
    }

    public static Vehicle tailAndFin(Vehicle vehicle, double z) {
        return fin(tail(vehicle, z), z);
    }

    private static Vehicle tail(Vehicle vehicle, double z) {
        return vehicle.wing("tail", SYMMETRIC, List.of(section(6.6, 0, z, 0.8), section(7, 1.2, z, 0.4)));
    }

    private static Vehicle fin(Vehicle vehicle, double z) {
        return vehicle.wing("fin", SYMMETRIC, List.of(section(6.4, 0, z, 1.1), section(7.2, 0, 1.3 + z, 0.6)));
    }
}
