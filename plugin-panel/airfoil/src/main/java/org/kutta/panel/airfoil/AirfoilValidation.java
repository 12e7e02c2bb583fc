package org.kutta.panel.airfoil;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate panel.airfoil} gives. */
@Component(service = ValidationSuite.class)
public final class AirfoilValidation implements ValidationSuite {
    private static final String XFOIL = "XFOIL 6.99";

    /** A row of XFOIL's results. */
    private record Row(
            String airfoil,
            boolean viscous,
            double mach,
            double reynolds,
            double trip,
            double alpha,
            double cl,
            double cd) {
        static Row of(String[] cells) {
            double[] n = Arrays.stream(cells, 2, 8)
                    .mapToDouble(cell -> cell.isEmpty() ? 0 : Double.parseDouble(cell))
                    .toArray();
            return new Row(cells[0], cells[1].equals("viscous"), n[0], n[1], n[2], n[3], n[4], n[5]);
        }

        String label() {
            return " of " + airfoil + ", Mach " + mach + (viscous ? ", Re " + reynolds : "")
                    + (viscous && trip < 1 ? ", tripped" : "") + ", " + alpha + " deg";
        }
    }

    @Override
    public List<ValidationCase> cases() {
        String id = AirfoilSolver.ID;
        return List.of(
                new ValidationCase(id, "Williams' two elements", AirfoilValidation::williams),
                new ValidationCase(id, "XFOIL, inviscid", c -> compare(c, row -> !row.viscous(), 0.007, 0)),
                new ValidationCase(
                        id,
                        "XFOIL, Re 1e6 and above",
                        c -> compare(c, row -> row.reynolds() >= 1e6 && row.alpha() <= 10, 0.04, 0.12)),
                new ValidationCase(id, "Eppler 387, Re 2e5", c -> compare(c, row -> row.reynolds() == 2e5, 0.06, 0.2)));
    }

    private static List<Check> compare(ValidationContext context, Predicate<Row> chosen, double lift, double drag) {
        List<Check> checks = new ArrayList<>();
        for (String[] cells : rows(context, "airfoils/xfoil-reference.csv")) {
            Row row = Row.of(cells);
            if (!cells[12].equals("yes") || !chosen.test(row)) {
                continue;
            }
            Result result = context.run("geometry: {section: {type: airfoil, " + outline(context, row.airfoil())
                            + "}}\n"
                            + "flow: {mach: " + row.mach() + ", alpha: " + row.alpha()
                            + (row.viscous() ? ", reynolds: " + row.reynolds() : "") + "}\nmethod: " + AirfoilSolver.ID
                            + (row.viscous()
                                    ? "\noptions: {viscous: true, transition: {upper: " + row.trip() + ", lower: "
                                            + row.trip() + "}}"
                                    : ""))
                    .get(0);
            // The table has four decimals.
            double tolerance = Math.max(1e-4, lift * Math.abs(row.cl()));
            checks.add(new Check("CL" + row.label(), row.cl(), result.value("CL"), tolerance, XFOIL));
            if (row.viscous()) {
                checks.add(Check.relative("CD" + row.label(), row.cd(), result.value("CD"), drag, XFOIL));
            }
        }
        return checks;
    }

    private static String outline(ValidationContext context, String name) {
        return switch (name) {
            case "NACA 0012" -> "airfoil: naca0012";
            case "NACA 4412" -> "points: " + upright4412();
            default -> "airfoil: " + DataFiles.quoted(context.data("airfoils/coordinates/" + name));
        };
    }

    /** XFOIL lays a NACA thickness off upright, and not normal to the mean line, which gives 1.5% less lift at 0°. */
    private static List<List<Double>> upright4412() {
        return IntStream.rangeClosed(-100, 100)
                .mapToObj(i -> {
                    double x = 0.5 * (1 - Math.cos(Math.PI * i / 100));
                    double half =
                            0.6 * (0.2969 * Math.sqrt(x) + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1015 * x))));
                    double camber = 0.04 * (1 - Math.pow((x - 0.4) / (x < 0.4 ? 0.4 : 0.6), 2));
                    return List.of(x, camber - Integer.signum(i) * half);
                })
                .toList();
    }

    private static List<Check> williams(ValidationContext context) {
        List<String[]> rows = rows(context, "airfoils/exact/williams-two-element.csv");
        StringBuilder text = new StringBuilder("method: " + AirfoilSolver.ID + "\ngeometry:\n");
        for (String name : List.of("main", "flap")) {
            List<String> points = new ArrayList<>(rows.stream()
                    .filter(row -> row[0].equals(name))
                    .map(row -> "[" + row[1] + ", " + row[2] + "]")
                    .toList());
            // The file runs along the lower surface first, and has the trailing edge only at its end.
            points.add(0, points.get(points.size() - 1));
            Collections.reverse(points);
            text.append("  " + name + ": {type: airfoil, points: " + points + "}\n");
        }
        Table table = context.run(text.toString()).get(0).table("pressure").orElseThrow();
        context.show(Figure.of("pressure", "x", "Cp")
                .computed("Kutta", table)
                .reference(
                        "exact",
                        rows.stream()
                                .mapToDouble(row -> Double.parseDouble(row[1]))
                                .toArray(),
                        rows.stream()
                                .mapToDouble(row -> Double.parseDouble(row[3]))
                                .toArray()));
        double sum = 0;
        double suspect = 0;
        int count = 0;
        for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i);
            // At the very trailing edge the exact flow stagnates, over a vanishing distance.
            if (i + 1 < rows.size() && rows.get(i + 1)[0].equals(row[0])) {
                double computed = pressureNear(table, Double.parseDouble(row[1]), Double.parseDouble(row[2]));
                double square = Math.pow(computed - Double.parseDouble(row[3]), 2);
                sum += square;
                // The file has −0.02119 here, out of line with its neighbours; it looks like a slip for −0.92119.
                suspect += row[1].equals("0.99753") ? square : 0;
                count++;
            }
        }
        String source = "B. R. Williams, ARC R&M 3717";
        return List.of(
                new Check("rms Cp error", 0, Math.sqrt(sum / count), 0.03, source),
                new Check(
                        "rms Cp error but for x = 0.99753", 0, Math.sqrt((sum - suspect) / (count - 1)), 0.03, source));
    }

    /** Interpolates along the panel that is nearest to a point. */
    private static double pressureNear(Table table, double atX, double atZ) {
        double[] x = table.numbers("x");
        double[] z = table.numbers("z");
        double[] cp = table.numbers("Cp");
        List<String> element = table.labels("element");
        double nearest = Double.POSITIVE_INFINITY;
        double pressure = 0;
        for (int i = 1; i < x.length; i++) {
            double dx = x[i] - x[i - 1];
            double dz = z[i] - z[i - 1];
            double t = Math.max(0, Math.min(1, ((atX - x[i - 1]) * dx + (atZ - z[i - 1]) * dz) / (dx * dx + dz * dz)));
            double distance = Math.hypot(x[i - 1] + t * dx - atX, z[i - 1] + t * dz - atZ);
            if (distance < nearest && element.get(i).equals(element.get(i - 1))) {
                nearest = distance;
                pressure = cp[i - 1] + t * (cp[i] - cp[i - 1]);
            }
        }
        return pressure;
    }

    private static List<String[]> rows(ValidationContext context, String file) {
        try {
            return Files.readAllLines(context.data(file)).stream()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
