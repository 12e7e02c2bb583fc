package org.kutta.optimizer.disc;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.design.Reshapable;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.result.Attachment;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.solver.RunContext;

/** The tables and files of a design. */
record Tables(Strips strips, Target target) {
    /** The strips round a cowl, or along a wing, in the file of its skin. */
    private static final int COLUMNS = 48;

    private static final Quantity CURVE = Quantity.of("curve", "", "Strip, and which pressures");
    private static final Quantity X = Quantity.of("x/c", "", "Fraction of the chord");

    void addTo(Result.Builder result, Design.Reading first, Design.Reading last, Reshapable designed, RunContext run) {
        result.table(designed.offsets().toTable("offsets", "Changes of ordinate", "Change in chords"))
                .table(strips.table(last.cp()).toTable("design-pressures", "Pressures of the designed shape", "Cp"))
                .table(worstStrip(first, last))
                .table(shape());
        Network skin = new Network(designed.name(), designed.name(), "skin", Network.Role.WALL, skin(designed), true);
        result.attachment(Attachment.of(
                "designed-skin", "wgs", new SurfaceModel(List.of(skin), List.of(), false), run.services()));
    }

    /** Plots the strip that was farthest from its target. */
    private Table worstStrip(Design.Reading first, Design.Reading last) {
        double[][] before = target.errors(first.flows(), first.cp());
        double[][] after = target.errors(last.flows(), last.cp());
        int worst = IntStream.range(0, before.length)
                        .boxed()
                        .max(Comparator.comparingDouble(line ->
                                Arrays.stream(before[line]).map(Math::abs).sum()))
                        .orElseThrow()
                % strips.count();
        String title =
                "Pressures on the strip at " + Diagnostic.number(strips.lines().get(worst).place);
        Table.Builder table = Table.builder("design-comparison", title, List.of(CURVE, X, Quantity.CP))
                .plot(new Table.Plot(title, X.name(), Quantity.CP.name(), CURVE.name(), true));
        for (int line = worst; line < before.length; line += strips.count()) {
            String side = strips.sides.size() == 1 ? "" : line == worst ? ", upper" : ", lower";
            for (int n = 0; n < Line.X.length; n++) {
                if (target.counts(first.flows().get(line), n)
                        && target.counts(last.flows().get(line), n)) {
                    table.row("first" + side, Line.X[n], first.cp()[line][n])
                            .row("target" + side, Line.X[n], last.cp()[line][n] + after[line][n])
                            .row("designed" + side, Line.X[n], last.cp()[line][n]);
                }
            }
        }
        return table.build();
    }

    private Table shape() {
        Quantity offset = Quantity.of("offset", "", "Outward change of ordinate in this design, in chords");
        List<Quantity> columns =
                List.of(Quantity.of("line", "", "Strip and side"), X, Quantity.of("ordinate", "", "In chords"), offset);
        Table.Builder table = Table.builder("design-shape", "Designed ordinates", columns)
                .plot(new Table.Plot("Change of shape", X.name(), offset.name(), "line", false));
        for (Line line : strips.lines()) {
            for (int n = 0; n < Line.X.length; n++) {
                table.row(
                        Diagnostic.number(line.place) + (line.isUpper ? "" : " lower"),
                        Line.X[n],
                        line.sign() * line.ordinates()[n],
                        line.offset[n]);
            }
        }
        return table.build();
    }

    private static PointGrid skin(Reshapable part) {
        return new PointGrid(2 * Line.INTERVALS + 1, COLUMNS + 1, (row, column) -> {
            double place = (double) column / COLUMNS;
            double x = Line.X[Math.abs(row - Line.INTERVALS)];
            Reshapable.Axes axes = part.axes(place);
            return axes.nose().plus(x, axes.chord()).plus(part.ordinate(place, x, row < Line.INTERVALS), axes.up());
        });
    }
}
