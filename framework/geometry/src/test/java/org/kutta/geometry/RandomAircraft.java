package org.kutta.geometry;

import static org.kutta.geometry.Vehicle.keys;
import static org.kutta.geometry.Vehicle.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Draws aircraft whose roots fit their fuselage, so that none may be refused. */
public final class RandomAircraft {
    private static final List<String> WING_SECTIONS =
            List.of("naca0012", "naca2412", "naca4409", "naca23012", "naca64-210", "naca65a008", "flat");
    private static final double LENGTH = 10;

    private final Random random;
    private final Vehicle vehicle = new Vehicle();
    private final double halfWidth;
    private final double halfHeight;
    private final double upsweep;

    private RandomAircraft(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        boolean round = random.nextBoolean();
        halfWidth = between(0.45, 0.7);
        halfHeight = round ? halfWidth : between(0.45, 0.7);
        upsweep = round ? 0 : between(0, 0.5) * halfHeight;
        fuselage(round ? 2 : between(2, 4));
        wing();
        tail();
    }

    public static Vehicle of(long seed) {
        return new RandomAircraft(seed).vehicle;
    }

    private void fuselage(double exponent) {
        double[] x = {0, 0.3, 1, 2, 6, 7.5, 9, LENGTH};
        double[] size = {0, between(0.3, 0.5), between(0.75, 0.85), 1, 1, 0.85, 0.5, random.nextBoolean() ? 0 : 0.2};
        List<Map<String, Object>> sections = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            sections.add(keys(
                    "x",
                    x[i],
                    "width",
                    2 * halfWidth * size[i],
                    "height",
                    2 * halfHeight * size[i],
                    "z",
                    i > 4 ? upsweep * (1 - size[i]) : 0,
                    "exponent",
                    exponent));
        }
        vehicle.body("body", "sections", sections, "interpolation", random.nextInt(4) == 0 ? "straight" : "auto");
    }

    private void wing() {
        double chord = between(1, 2);
        double x = between(2.6, 3.8);
        double y = random.nextBoolean() ? 0 : between(0, 0.4) * halfWidth;
        double z = random.nextInt(4) == 0 ? 0 : between(-1, 1) * (0.9 * halfHeight - 0.14 * chord);
        double span = between(3, 6);
        double sweep = Math.tan(Math.toRadians(between(-15, 45)));
        double dihedral = z == 0 ? 0 : Math.tan(Math.toRadians(between(-3, 7)));
        double taper = between(0.25, 1);
        List<Map<String, Object>> sections = new ArrayList<>(List.of(section(x, y, z, chord, between(-1, 3))));
        if (random.nextBoolean()) {
            double crank = between(0.1, 0.5) * span;
            sections.add(section(x + sweep * crank, y + crank, z + dihedral * crank, chord * between(0.75, 0.95), 1));
        }
        sections.add(section(x + sweep * span, y + span, z + dihedral * span, chord * taper, between(-3, 0)));
        if (random.nextBoolean()) {
            Collections.reverse(sections);
        }
        vehicle.wing("wing", WING_SECTIONS.get(random.nextInt(WING_SECTIONS.size())), sections);
        if (random.nextInt(5) == 0 && sweep > 0) {
            vehicle.wing("canard", "naca0008", List.of(section(1.1, 0, 0, 0.6), section(1.4, between(1, 1.6), 0, 0.3)));
        }
    }

    private void tail() {
        String airfoil = random.nextInt(5) == 0 ? "flat" : "naca0010";
        double z = 0.4 * upsweep;
        double x = between(7.8, 8.4);
        double chord = between(0.7, 1.1);
        double span = between(1.2, 2);
        double finX = between(7.6, 8.2);
        double finChord = between(1, 1.4);
        double height = between(1.3, 1.9);
        double lean = between(0.2, 0.9);
        int kind = random.nextInt(5);
        if (kind == 0) {
            vehicle.wing(
                    "tail",
                    airfoil,
                    List.of(section(x, 0, z, chord), section(x + 0.5, span, z + between(0.5, 1.1) * span, 0.5)));
            return;
        }
        vehicle.wing(
                "fin",
                airfoil,
                List.of(section(finX, 0, z, finChord), section(finX + lean, 0, z + height, 0.7 * finChord)));
        if (kind <= 2) {
            double up = kind == 1 ? 1 : between(0.55, 0.8);
            x = finX + up * lean + between(-0.08, 0.12);
            z += up * height;
            chord = finChord * (1 - 0.3 * up) * between(0.8, 1.15);
        }
        double dihedral = random.nextBoolean() ? 0 : between(0, 0.12);
        vehicle.wing(
                "tail",
                airfoil,
                List.of(
                        section(x, 0, z, chord, between(-3, 1)),
                        section(x + between(0, 0.6) * span, span, z + dihedral * span, 0.5 * chord)));
    }

    private double between(double lower, double upper) {
        return lower + (upper - lower) * random.nextDouble();
    }
}
