package org.kutta.panel.vortex;

import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;

/** The tables of cuts across the stream: the wing's pressures, the sheets' shapes, and the cores. */
final class CrossSections {
    private static final Quantity X = new Quantity("x", "m", Quantity.Frame.VEHICLE, "Position aft");
    private static final Quantity Y = new Quantity("y", "m", Quantity.Frame.VEHICLE, "Position to starboard");
    private static final Quantity Z = new Quantity("z", "m", Quantity.Frame.VEHICLE, "Height");
    private static final Quantity STATION = Quantity.of("station", "", "The x of the wing's edge there");

    /** So many stations along the wing are listed. */
    private static final int LISTED = 4;

    private final State state;
    private final Shape shape;
    private final Model model;
    private final Pressures pressures;

    CrossSections(State state, Pressures pressures) {
        this.state = state;
        this.pressures = pressures;
        shape = state.shape;
        model = shape.model;
    }

    private int[] stations() {
        return IntStream.rangeClosed(1, LISTED)
                .map(k -> k * model.counts.wingRows() / LISTED)
                .toArray();
    }

    private int side(boolean port) {
        return port ? model.sides.size() - 1 : 0;
    }

    private static Vec3 place(Vec3 point, boolean port) {
        return port ? point.mirrored() : point;
    }

    /** Each line runs over the upper side from port to starboard, and back along the lower. */
    void addPressures(Result.Builder result) {
        Table.Builder table = Table.builder(
                        "spanwise-pressures",
                        "Spanwise pressures",
                        List.of(STATION, X, Y, Quantity.of("y/s", "", "Fraction of the local semispan"), Quantity.CP))
                .plot(new Table.Plot("Spanwise pressures", "y/s", "Cp", STATION.name(), true));
        int columns = model.counts.wingColumns();
        for (int station : stations()) {
            int row = station - (station == model.counts.wingRows() ? 2 : 1);
            Vec3 edge = model.edge(0, row).towards(model.edge(0, row + 1), 0.5);
            for (int k = 0; k < 4 * columns; k++) {
                int quarter = k / columns;
                boolean port = quarter == 0 || quarter == 3;
                Cell cell = model.cell(side(port), row, quarter % 2 == 0 ? columns - 1 - k % columns : k % columns);
                Vec3 point = place(shape.physical(cell).point(0, 0), port);
                Pressures.Sides flow = pressures.at(cell, 0, 0);
                table.row(
                        "x=" + Diagnostic.number(edge.x()),
                        point.x(),
                        point.y(),
                        point.y() / edge.y(),
                        quarter < 2 ? flow.upperCp() : flow.lowerCp());
            }
        }
        result.table(table.build());
    }

    void addSheets(Result.Builder result) {
        Table.Builder sheets = Table.builder("vortex-sheets", "Vortex sheets", List.of(STATION, X, Y, Z))
                .plot(new Table.Plot("Wing, sheets and cores from behind", "y", "z", STATION.name(), false));
        int lines = model.counts.columns();
        for (int station : stations()) {
            for (int k = -lines; k <= lines; k++) {
                Vec3 point = place(shape.node(side(k < 0), station, Math.abs(k)), k < 0);
                sheets.row("x=" + Diagnostic.number(model.edge(0, station).x()), point.x(), point.y(), point.z());
            }
        }
        Table.Builder cores = Table.builder(
                        "vortex-cores",
                        "Vortex cores",
                        List.of(
                                Quantity.of("side", "", "Starboard or port"),
                                X,
                                Y,
                                Z,
                                Quantity.of("circulation", "m", "Of the core, over the flight speed"),
                                Quantity.of(
                                        "shed",
                                        "m",
                                        "Circulation of the core and its free sheet, over the flight speed")))
                .plot(new Table.Plot("Circulation of the cores", "x", "circulation", "side", false));
        for (boolean port : new boolean[] {false, true}) {
            for (int row = 0; row < model.counts.rows(); row++) {
                Vec3 point = place(shape.node(side(port), row + 1, lines), port);
                cores.row(
                        port ? "port" : "starboard",
                        point.x(),
                        point.y(),
                        point.z(),
                        model.cell(side(port), row, lines - 1).values(state.strengths)[8],
                        model.cell(side(port), row, model.counts.wingColumns()).values(state.strengths)[2]);
            }
        }
        result.table(sheets.build()).table(cores.build());
    }
}
