package org.kutta.viscous.duct;

import static org.kutta.viscous.duct.Station.H;
import static org.kutta.viscous.duct.Station.P;
import static org.kutta.viscous.duct.Station.U;
import static org.kutta.viscous.duct.Station.W;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.viscous.core.Tables;
import org.kutta.viscous.core.WallLayer;

/** Turns a march into values, tables, a meridional section and warnings. */
final class Report {
    private record Column(Quantity quantity, ToDoubleBiFunction<Station, Integer> value) {}

    private static final Quantity X = Quantity.of("x", "m", "Axial position");
    private static final Quantity R = Quantity.of("r", "m", "Radius, or height");
    private static final List<Column> FLOW = List.of(
            new Column(Quantity.of("Mach", "", "Mach number"), Station::mach),
            new Column(Quantity.of("u", "m/s", "Streamwise speed"), (at, j) -> at.get(U, j)),
            new Column(Quantity.of("w", "m/s", "Swirl speed"), (at, j) -> at.get(W, j)),
            new Column(Quantity.CP, (at, j) -> at.get(P, j) / at.stream.dynamicPressure()),
            new Column(
                    Quantity.of("pt", "Pa", "Total pressure"), (at, j) -> at.stream.pressure() + at.totalPressure(j)),
            new Column(Quantity.of("Tt", "K", "Total temperature"), (at, j) -> at.stream.temperatureAt(at.get(H, j))),
            new Column(
                    Quantity.of("eddyRatio", "", "Eddy over molecular viscosity"),
                    (at, j) -> at.eddy[j] / at.viscosity(j)));
    private static final int MESH_STATIONS = 200;
    private static final double COARSE_WALL = 2;

    private final Channel channel;
    private final Station inlet;
    private final March march;
    private final List<Station> stations;

    Report(Channel channel, Station inlet, March march) {
        this.channel = channel;
        this.inlet = inlet;
        this.march = march;
        stations = march.stations;
    }

    Result.Builder describe(List<Double> surveys) {
        Result.Builder result =
                Result.builder().table(stationTable()).table(wallTable()).table(profiles(surveys));
        Station exit = stations.get(stations.size() - 1);
        Performance.ALL.forEach(
                item -> result.value(item.quantity(), item.measure().applyAsDouble(inlet, exit)));
        if (stations.size() > 1) {
            result.mesh(section());
        }
        return result;
    }

    /** Returns what makes a finished march less than sure. */
    List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>();
        stations.stream()
                .filter(Station::isSeparated)
                .findFirst()
                .ifPresent(at -> warnings.add(Diagnostic.warning(
                        "The flow separates at " + march.place(at)
                                + (stations.get(stations.size() - 1).isSeparated()
                                        ? ", and is separated at the exit"
                                        : "")
                                + ". Reversed flow is only approximated.",
                        "Treat the loss as an estimate, or diffuse more gently.")));
        stations.stream()
                .filter(at -> at.sum(j -> at.get(U, j) > at.stream.soundSpeed(at.enthalpy(j)) ? 1 : 0) > 0)
                .findFirst()
                .ifPresent(at -> warnings.add(Diagnostic.warning(
                        "The flow is locally supersonic at " + march.place(at) + ", and the method has no shocks.",
                        "Lower the Mach number.")));
        long coarse = stations.stream()
                .filter(at -> Math.max(wallUnits(at, 0), wallUnits(at, 1)) > COARSE_WALL)
                .count();
        if (channel.model.isTurbulent() && coarse > stations.size() / 10) {
            warnings.add(Diagnostic.warning(
                    "The first cell lies beyond y+ = 2 at over a tenth of the stations.", "Use a finer resolution."));
        }
        return warnings;
    }

    private static double wallUnits(Station at, int side) {
        int j = at.cut.cell(side);
        return at.isWall(side) ? Math.sqrt(at.density(j) * at.speed(j) * at.distance(side, j) / at.viscosity(j)) : 0;
    }

    private Table stationTable() {
        List<Quantity> columns = new ArrayList<>(List.of(X, Quantity.of("area", "m2", "Open area")));
        columns.addAll(Performance.quantities());
        Table.Builder table = Table.builder("stations", "Along the duct", columns);
        for (Station at : stations) {
            List<Object> row =
                    new ArrayList<>(List.of(at.cut.line.x[at.cut.face(channel.passage.mainSide())], at.area()));
            Performance.ALL.forEach(item -> row.add(item.measure().applyAsDouble(inlet, at)));
            table.row(row.toArray());
        }
        return table.plot(new Table.Plot("Recovery", "x", "recovery", "", false))
                .plot(new Table.Plot("Loss", "x", "loss", "", false))
                .build();
    }

    private Table wallTable() {
        Table.Builder table = Table.builder(
                "walls",
                "Walls",
                List.of(
                        Quantity.of("wall", "", "Which wall"),
                        X,
                        R,
                        Quantity.CP,
                        Quantity.of("Cf", "", "Streamwise wall stress over the inlet's dynamic pressure"),
                        Quantity.of("heatFlux", "W/m2", "Heat flux into the gas"),
                        Quantity.of("T", "K", "Wall temperature"),
                        Quantity.of("deltaStar", "m", "Displacement thickness"),
                        Quantity.of("theta", "m", "Momentum thickness"),
                        Quantity.of("yPlus", "", "The first cell's centre, in wall units")));
        for (int side = 0; side < 2; side++) {
            for (Station at : stations) {
                if (at.isWall(side)) {
                    table.row(wallRow(at, side));
                }
            }
        }
        return table.plot(new Table.Plot("Wall pressure", "x", "Cp", "wall", false))
                .plot(new Table.Plot("Friction", "x", "Cf", "wall", false))
                .build();
    }

    private Object[] wallRow(Station at, int side) {
        int edgeCount = WallLayer.of(at, side).edge();
        int edge = at.cell(side, edgeCount);
        double displacement = 0;
        double momentum = 0;
        for (int count = 0; count < edgeCount; count++) {
            int j = at.cell(side, count);
            double flux = at.density(j) * at.get(U, j) / (at.density(edge) * at.get(U, edge));
            displacement += (1 - flux) * at.cut.h[j] * at.cut.dn[j];
            momentum += flux * (1 - at.get(U, j) / at.get(U, edge)) * at.cut.h[j] * at.cut.dn[j];
        }
        Wall wall = channel.walls.get(side);
        int first = at.cut.cell(side);
        double q = at.stream.dynamicPressure();
        return new Object[] {
            Keys.SIDES.get(side),
            at.cut.line.x[at.cut.face(side)],
            at.cut.line.r[at.cut.face(side)],
            at.get(P, first) / q,
            at.wallStress(side) / q,
            at.heatFlux(side, wall),
            at.stream.temperatureAt(wall.adiabatic ? at.enthalpy(first) : wall.enthalpy),
            displacement,
            momentum,
            wallUnits(at, side)
        };
    }

    private Table profiles(List<Double> surveys) {
        List<Quantity> columns =
                new ArrayList<>(List.of(Quantity.of("station", "", "Where the line meets the wall"), X, R));
        FLOW.forEach(column -> columns.add(column.quantity()));
        Table.Builder table = Table.builder("profiles", "Profiles", columns);
        for (int i = 0; i < stations.size(); i++) {
            Station at = stations.get(i);
            if (i == 0
                    || i == stations.size() - 1
                    || surveys.stream().anyMatch(s -> Math.abs(s - at.cut.s) <= Reach.SAME)) {
                double[] x = Tables.midpoints(at.cut.line.x);
                double[] r = Tables.midpoints(at.cut.line.r);
                for (int j = 0; j < at.cells(); j++) {
                    List<Object> row = new ArrayList<>(List.of(march.place(at), x[j], r[j]));
                    for (Column column : FLOW) {
                        row.add(column.value().applyAsDouble(at, j));
                    }
                    table.row(row.toArray());
                }
            }
        }
        return table.plot(new Table.Plot("Streamwise speed", "u", "r", "station", false))
                .build();
    }

    /** Returns the plane y = 0 as quadrilaterals between the cells' centres. */
    private FieldMesh section() {
        int lines = Math.min(MESH_STATIONS, stations.size());
        int across = inlet.cells();
        double[] points = new double[3 * lines * across];
        double[][] values = new double[FLOW.size()][lines * across];
        int[] offsets = new int[(lines - 1) * (across - 1) + 1];
        int[] corners = new int[4 * (offsets.length - 1)];
        int quad = 0;
        for (int i = 0; i < lines; i++) {
            Station at = stations.get(i * (stations.size() - 1) / (lines - 1));
            for (int j = 0; j < across; j++) {
                int point = i * across + j;
                points[3 * point] = 0.5 * (at.cut.line.x[j] + at.cut.line.x[j + 1]);
                points[3 * point + 2] = 0.5 * (at.cut.line.r[j] + at.cut.line.r[j + 1]);
                for (int k = 0; k < values.length; k++) {
                    values[k][point] = FLOW.get(k).value().applyAsDouble(at, j);
                }
                if (i > 0 && j > 0) {
                    System.arraycopy(
                            new int[] {point - across - 1, point - 1, point, point - across}, 0, corners, 4 * quad, 4);
                    quad++;
                    offsets[quad] = 4 * quad;
                }
            }
        }
        List<Field> fields = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            fields.add(new Field(FLOW.get(k).quantity(), Field.Site.POINT, 1, values[k]));
        }
        return new FieldMesh("section", FieldMesh.Kind.SURFACE, points, offsets, corners, fields);
    }
}
