package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.kutta.api.design.StripTable;
import org.kutta.api.field.SectionPressure;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.input.Node;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.api.rotor.BladeTable;
import org.kutta.api.rotor.Polar;
import org.kutta.formats.airfoil.AirfoilWriter;
import org.kutta.formats.results.RunCsvWriter;
import org.kutta.formats.results.RunJsonWriter;
import org.kutta.formats.results.TableCsvWriter;

/** Random tables, saved in random ways, are read to the last digit. */
@PropertyDefaults(tries = 30)
class TablePropertiesTest {
    private static <T> T read(String name, byte[] content, Class<T> type) {
        return new Reading().bytes(name, content, type);
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    private static <T> void assertColumn(List<double[]> rows, int index, List<T> read, ToDoubleFunction<T> value) {
        assertArrayEquals(column(rows, index), read.stream().mapToDouble(value).toArray(), 1e-12);
    }

    @Property(seed = "1")
    void measurementsAndWrittenTables(@ForAll long seed) {
        Saving saving = new Saving(seed);
        List<double[]> rows = saving.table(-900, 900);
        Table table = read("m.csv", saving.file("x cp\n", rows), Table.class);
        assertArrayEquals(column(rows, 0), table.numbers("x"));
        assertArrayEquals(column(rows, 1), table.numbers("cp"));
        assertEquals(
                table.rows(),
                read("t.csv", Reading.written(new TableCsvWriter(), table), Table.class)
                        .rows());
    }

    @Property(seed = "2")
    void pointsOfASweep(@ForAll long seed) {
        Saving saving = new Saving(seed);
        List<double[]> rows = saving.table(-20, 20);
        List<Node> points = read("p.csv", saving.file("flow.mach flow.alpha\n", rows), Node.Sequence.class)
                .items();
        assertColumn(
                rows,
                1,
                points,
                point -> Double.parseDouble(
                        Reading.plain(Reading.at(point, "flow.alpha")).toString()));
    }

    @Property(seed = "3")
    void pressuresAndStrips(@ForAll long seed) {
        Saving saving = new Saving(seed);
        List<double[]> side = saving.table(-5, 1);
        List<double[]> round = new ArrayList<>(side);
        Collections.reverse(round);
        round.addAll(side.subList(1, side.size()));
        List<SectionPressure.Tap> taps = read("cp.dat", saving.file("x/c Cp\n", round), SectionPressure.class)
                .taps();
        assertColumn(round, 0, taps, SectionPressure.Tap::x);
        assertColumn(round, 1, taps, SectionPressure.Tap::cp);
        List<StripTable.Row> strip = read("s.csv", saving.file("x/c upper\n", side), StripTable.class)
                .strips()
                .get(0)
                .rows();
        assertColumn(side, 0, strip, StripTable.Row::x);
        assertColumn(side, 1, strip, StripTable.Row::upper);
    }

    @Property(seed = "4")
    void airfoils(@ForAll long seed) {
        Saving saving = new Saving(seed);
        List<double[]> loop = new ArrayList<>(saving.table(0.02, 0.1));
        Collections.reverse(loop);
        loop.add(0, new double[] {1, 0});
        loop.add(new double[] {0, 0});
        loop.addAll(saving.table(-0.1, -0.02));
        loop.add(new double[] {1, 0});
        byte[] file = saving.file("Section\n", loop);
        Airfoil airfoil = read("a.dat", file, Airfoil.class);
        for (Airfoil one : List.of(
                airfoil,
                read("a.dat", file, Airfoil.InPlace.class).outline(),
                read("a.dat", Reading.written(new AirfoilWriter(), airfoil), Airfoil.class))) {
            List<Integer> points = IntStream.range(0, one.size()).boxed().toList();
            assertColumn(loop, 0, points, one::x);
            assertColumn(loop, 1, points, one::z);
        }
    }

    @Property(seed = "5")
    void polars(@ForAll long seed) {
        Saving saving = new Saving(seed);
        List<double[]> rows = saving.table(-1, 2, 0.005, 0.1, -0.2, 0);
        rows.forEach(row -> row[0] = Math.rint(4000 * row[0] - 2000) / 100);
        int reynolds = saving.whole(10_000, 9_000_000);
        Polar polar = read("p.txt", saving.file("Re = " + reynolds + "\nalpha cl cd cm\n", rows), Polar.Set.class)
                .polars()
                .get(0);
        assertEquals(reynolds, polar.reynolds());
        assertColumn(rows, 0, polar.points(), entry -> Math.toDegrees(entry.alpha()));
        assertColumn(rows, 1, polar.points(), Polar.Entry::cl);
        assertColumn(rows, 2, polar.points(), Polar.Entry::cd);
        assertColumn(rows, 3, polar.points(), Polar.Entry::cm);
    }

    @Property(seed = "6")
    void bladesInEachFormat(@ForAll long seed) {
        Saving saving = new Saving(seed);
        List<double[]> rows = saving.table(0.02, 0.3, 5, 80);
        rows.get(rows.size() - 1)[0] = 1;
        List<double[]> apc = rows.stream().map(row -> Arrays.copyOf(row, 7)).toList();
        Map<String, byte[]> files = new TreeMap<>();
        files.put("b.csv", saving.file("r/R c/R beta\n", rows));
        files.put(
                "b.pe0",
                saving.file("RADIUS: 1.0\nBLADES: 3\nSTATION CHORD TWIST SWEEP THICKNESS MAX-THICK ZHIGH\n", apc));
        files.put(
                "b.qprop",
                saving.file(
                        "Blade\n3\n0.5 5.0\n-0.3 1.2\n0.02 0.05 0.02 0.5\n70000 -0.7\n1.0 1.0 1.0\n0.0 0.0 0.0\n",
                        rows));
        files.put(
                "b.xrotor",
                saving.file(
                        "XROTOR\nBlade\n1.2 340 0.1 0\n1.5 50 0.3 0\n0.9 0.05\n1\n0\n-2 6 1.2 -0.5\n0.1 0.1 -0.1 0.8\n0.01 0.3 0.01\n200000 -0.4\nT F F\n"
                                + rows.size() + " 3\n",
                        rows));
        files.forEach((name, file) -> {
            Map<BladeTable.Column, List<Double>> columns =
                    read(name, file, BladeTable.class).columns();
            assertColumn(rows, 0, columns.get(BladeTable.Column.RADIUS), radius -> radius);
            assertColumn(rows, 1, columns.get(BladeTable.Column.CHORD), chord -> chord);
            assertColumn(rows, 2, columns.get(BladeTable.Column.TWIST), Math::toDegrees);
        });
    }

    @Property(seed = "7")
    void resultsAsJsonAndCsv(@ForAll long seed, @ForAll String title) {
        Random random = new Random(seed);
        List<Double> lifts = random.doubles(1 + random.nextInt(300))
                .map(value -> Math.scalb(value - 0.5, random.nextInt(200) - 100))
                .boxed()
                .toList();
        RunRecord run = Reading.run(
                title,
                lifts.stream()
                        .map(lift -> Result.builder().value(Quantity.CL, lift).build(Status.CONVERGED))
                        .toList());
        Node root = read("result.json", Reading.written(new RunJsonWriter(), run), Node.Mapping.class);
        assertEquals(title, Reading.plain(Reading.at(root, "title")));
        assertEquals(
                lifts,
                ((Node.Sequence) Reading.at(root, "points"))
                        .items().stream()
                                .map(point -> Double.valueOf(Reading.plain(Reading.at(point, "values", "CL"))
                                        .toString()))
                                .toList());
        assertEquals(
                lifts,
                new String(Reading.written(new RunCsvWriter(), run), StandardCharsets.UTF_8)
                        .lines()
                        .skip(1)
                        .map(line -> Double.valueOf(line.substring(line.lastIndexOf(',') + 1)))
                        .toList());
    }
}
