package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.geometry.cut.Groups;
import org.kutta.transonic.core.Gas;
import org.kutta.transonic.core.Intake;

/** The mesh planes that cross a duct, with the area that the mesh sees there and the mass flow of the solution through it. */
final class Stations {
    /** A duct with fewer cells across it is not resolved. */
    private static final double FEWEST_CELLS = 4;

    /** The open faces of one component's ducts in one plane. */
    private record Station(String part, double x, List<Integer> links) {}

    private final CutMesh cut;
    private final Level level;
    private final Model model;
    private final Openings openings;
    private final List<Station> stations = new ArrayList<>();

    Stations(CutMesh cut, Model model, Openings openings) {
        this.cut = cut;
        level = cut.level;
        this.model = model;
        this.openings = openings;
        // Within one layer of cells, a duct is what is not connected to the outer boundary.
        Groups layers = new Groups(level.pieces);
        for (int link = 0; link < level.links; link++) {
            if (level.axis[link] != 0 && level.isInner(link)) {
                layers.join(level.from[link], level.to[link]);
            }
        }
        BitSet outer = new BitSet();
        for (int link = 0; link < level.links; link++) {
            if (level.axis[link] == 1 && level.to[link] == level.pieces) {
                outer.set(layers.of(level.from[link]));
            }
        }
        Map<Integer, String> parts = new HashMap<>();
        for (CutMesh.WallPoint wall : cut.wallPoints) {
            parts.putIfAbsent(layers.of(wall.piece()), wall.patch().part());
        }
        Map<List<Object>, Station> found = new LinkedHashMap<>();
        for (int link = 0; link < level.links; link++) {
            int layer = level.axis[link] == 0 && level.isInner(link) ? layers.of(level.to[link]) : -1;
            String part = layer < 0 || outer.get(layer) ? null : parts.get(layer);
            if (part != null && !part.isEmpty()) {
                double x = cut.middle(link).x();
                found.computeIfAbsent(
                                List.of(part, cut.mesh.index(level.cell[level.to[link]], 0)),
                                added -> new Station(part, x, new ArrayList<>()))
                        .links()
                        .add(link);
            }
        }
        stations.addAll(found.values());
    }

    /** Refuses a fan that asks for more than its duct's throat can pass, and warns of ducts with too few cells. */
    List<Diagnostic> check() {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Gas gas = model.gas;
        for (Station station : stations) {
            double most = sum(station, link -> gas.sonicFlux());
            double drawn = drawn(station);
            if (drawn > most) {
                throw new InputException(Diagnostic.error(
                                "The duct chokes at x = " + Diagnostic.number(station.x()) + ": it passes at most "
                                        + (int) (100 * most / drawn) + "% of the fan's flow.",
                                "Ask for less, or widen the throat.")
                        .on(station.part()));
            }
            if (drawn > 0
                    && diagnostics.isEmpty()
                    && station.links().size()
                            < FEWEST_CELLS * (cut.mesh.cylindrical ? cut.mesh.cells(2) : FEWEST_CELLS)) {
                diagnostics.add(Diagnostic.warning(
                                "Few cells span the duct at x = " + Diagnostic.number(station.x()) + ".",
                                "Add mesh lines there.")
                        .on(station.part()));
            }
        }
        return diagnostics;
    }

    /** Adds the table {@code stations}, with the mass flow and its balance. */
    void addTo(Result.Builder result, Balance balance) {
        Table.Builder table = Table.builder(
                        "stations",
                        "Duct stations",
                        List.of(
                                Quantity.of("component", "", "Component"),
                                new Quantity("x", "m", Quantity.Frame.VEHICLE, "Streamwise position"),
                                Quantity.of("area", "m2", "Open area"),
                                Quantity.of("massFlow", "kg/s", "Integral of the solution's density times velocity"),
                                Quantity.of("error", "", "Against the fan's flow, or else the duct's mean"),
                                Quantity.of("Mach", "", "Mean over the area")))
                .plot(new Table.Plot("Mean Mach number in the duct", "x", "Mach", "component", false));
        ToDoubleFunction<Station> flow =
                station -> sum(station, link -> balance.density[link] * balance.normalVelocity(link));
        Map<String, Double> means =
                stations.stream().collect(Collectors.groupingBy(Station::part, Collectors.averagingDouble(flow)));
        double unit = model.flow.air().density() * Intake.unitSpeed(model.flow, model.gas);
        double worst = 0;
        double greatest = 0;
        for (Station station : stations) {
            double area = sum(station, link -> 1);
            double mass = flow.applyAsDouble(station);
            double expected = drawn(station) > 0 ? drawn(station) : Objects.requireNonNull(means.get(station.part()));
            double error = Math.abs(expected) > 1e-3 * area ? mass / expected - 1 : 0;
            long engines = model.passages.stream()
                    .filter(passage -> passage.part().equals(station.part()))
                    .count();
            double scale = model.wholeOverMesh(cut.mesh) / Math.max(1, engines);
            double mach = sum(station, link -> Math.sqrt(balance.machSquared[link])) / area;
            table.row(station.part(), station.x(), scale * area, scale * unit * mass, error, mach);
            worst = Math.max(worst, Math.abs(error));
            greatest = Math.max(greatest, scale * unit * Math.abs(expected));
        }
        if (!stations.isEmpty()) {
            result.table(table.build()).value(Keys.MASS_FLOW, greatest).value(Keys.MASS_IMBALANCE, worst);
        }
    }

    /** Returns what the component's fans draw behind a station, in the mesh. */
    private double drawn(Station station) {
        double mass = 0;
        for (Openings.Opening fan : openings.fans()) {
            for (Map.Entry<Integer, Double> share : fan.areas().entrySet()) {
                if (fan.patch().part().equals(station.part())
                        && cut.mesh.centre(level.cell[share.getKey()]).x() > station.x()) {
                    mass -= share.getValue() * model.gas.massFlux(fan.speed());
                }
            }
        }
        return mass;
    }

    private double sum(Station station, IntToDoubleFunction perArea) {
        return station.links().stream()
                .mapToDouble(link -> level.area[link] * perArea.applyAsDouble(link))
                .sum();
    }
}
