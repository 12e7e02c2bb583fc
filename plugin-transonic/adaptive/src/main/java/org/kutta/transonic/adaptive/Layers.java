package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.layer.BoundaryLayer;
import org.kutta.api.layer.LayerConditions;
import org.kutta.api.layer.Strip;
import org.kutta.api.layer.StripLayer;
import org.kutta.api.layer.StripShape;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.loads.LayerTable;
import org.kutta.numerics.loads.SectionCuts;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Patch;
import org.kutta.transonic.core.Skin;

/** Swept boundary-layer strips on the wings, which outlive the grids, and the blowing by which the flow feels them. */
final class Layers {
    /** The strips across the half span of the whole vehicle, and the fewest on one wing. */
    private static final int STRIPS = 16;

    private static final int FEWEST = 5;

    /** More separation than this, as a share of a strip's points, is beyond a thin layer. */
    private static final double MILD = 0.15;

    private static final class Row {
        final WingCut cut;
        final Strip strip;
        double[] blowing;

        @Nullable
        StripLayer layer;

        Row(WingCut cut, Strip strip) {
            this.cut = cut;
            this.strip = strip;
            blowing = new double[cut.points.length];
        }

        StripLayer layer() {
            return Objects.requireNonNull(layer);
        }
    }

    private final Problem problem;
    private final Model model;
    private final RunContext run;

    /** The rows of each half of each wing, by rising y. */
    private final List<List<Row>> wings = new ArrayList<>();

    private final List<Row> rows;

    Layers(Problem problem, Model model, RunContext run) {
        this.problem = problem;
        this.model = model;
        this.run = run;
        Map<List<Object>, List<Skin.Strip>> edges = new LinkedHashMap<>();
        for (Skin.Strip strip : model.skin.strips()) {
            boolean isCowl = problem.geometry()
                    .part(strip.patch().part())
                    .filter(part -> part.type().equals("nacelle"))
                    .isPresent();
            boolean isPort = strip.middle().y() < 0;
            if (strip.patch().role() == Network.Role.WAKE
                    && !isCowl
                    && !(isPort && model.skin.isHalf())
                    && Math.abs(strip.normal().z()) > 0.7
                    && !model.isBuried(strip.middle(), strip)) {
                edges.computeIfAbsent(List.of(strip.patch().part(), isPort), added -> new ArrayList<>())
                        .add(strip);
            }
        }
        edges.values().forEach(edge -> wings.add(open(edge)));
        wings.removeIf(wing -> wing.size() < 2);
        rows = wings.stream().flatMap(List::stream).toList();
        if (rows.isEmpty()) {
            throw new InputException(Diagnostic.error(
                    "The boundary layer needs a wing with a trailing edge.", "Leave out options.viscous."));
        }
    }

    /**
     * Solves the layers under the present flow, and returns their mean mismatch with it.
     *
     * @param coupled whether the flow is to feel them
     */
    double update(Newton newton, boolean coupled) {
        Velocities velocities = new Velocities(newton);
        run.parallel(rows.size(), n -> {
            Row row = rows.get(n);
            double[] speeds = row.cut.speeds(velocities, newton.equations);
            row.layer = coupled ? row.strip.update(speeds) : row.strip.analyse(speeds);
            row.blowing = coupled ? row.layer().transpiration() : row.blowing;
        });
        blow(newton.equations);
        return rows.stream()
                        .mapToDouble(row -> area(row) * row.layer().mismatch())
                        .sum()
                / rows.stream().mapToDouble(Layers::area).sum();
    }

    /** Puts the layers' transpiration on a grid's walls and wakes. */
    void blow(Equations equations) {
        for (Walls.Face face : equations.walls.faces) {
            boolean isUpper = face.areaVector.z() > 0;
            face.displaced = !face.isSolid() || Math.abs(face.normal().y()) > 0.9
                    ? 0
                    : between(
                            face.patch.part(),
                            face.centre,
                            (row, fraction) -> fraction < -0.02 || fraction > 1.02
                                    ? 0
                                    : row.cut.onSurface(row.blowing, fraction, isUpper));
        }
        for (Wakes.Contact contact : equations.wakes.contacts) {
            Patch patch = model.skin
                    .strips()
                    .get(equations.stations.list.get(contact.station).strip())
                    .patch();
            contact.displaced = patch.role() != Network.Role.WAKE
                    ? 0
                    : between(
                            patch.part(),
                            contact.centre,
                            (row, fraction) -> row.cut.inWake(row.blowing, (fraction - 1) * row.cut.chord()));
        }
    }

    /** Adds the friction to the drag of the pressures, and the table {@code boundary-layer}. */
    void addTo(Result.Builder result, double pressureDrag) {
        LayerTable table = new LayerTable();
        double friction = 0;
        double profile = 0;
        for (Row row : rows) {
            StripLayer layer = row.layer();
            WingCut cut = row.cut;
            double share = (model.skin.isHalf() ? 2 : 1)
                    * cut.width
                    / problem.reference().area();
            friction += share * layer.frictionDrag();
            profile += share * layer.drag();
            table.add(cut.part, cut.y, cut.chord(), layer);
        }
        // Without interaction the pressures do not hold the form drag.
        result.value(Quantity.CD, pressureDrag + (problem.options().flag(Keys.INTERACTION) ? friction : profile))
                .value(Keys.FRICTION, friction)
                .table(table.build());
        rows.stream()
                .filter(row -> row.layer().separatedFraction() > MILD)
                .findFirst()
                .ifPresent(row -> result.diagnostic(Diagnostic.warning(
                                "The boundary layer is separated over much of the chord at y = "
                                        + Diagnostic.number(row.cut.y) + ".",
                                "Treat the loads as a guide only.")
                        .on(row.cut.part)));
    }

    private static double area(Row row) {
        return row.cut.chord() * row.cut.width;
    }

    /** Interpolates between the two rows beside a point, at one fraction of their chords. Off the wings it gives zero. */
    private double between(String part, Vec3 point, ToDoubleBiFunction<Row, Double> value) {
        for (List<Row> wing : wings) {
            WingCut first = wing.get(0).cut;
            double place = (point.y() - first.y) / first.width;
            if (first.part.equals(part) && place >= -0.5 && place <= wing.size() - 0.5) {
                int n = (int) Math.max(0, Math.min(wing.size() - 2, place));
                Row inner = wing.get(n);
                Row outer = wing.get(n + 1);
                double nose = inner.cut.nose.towards(outer.cut.nose, place - n).x();
                double fraction = (point.x() - nose)
                        / (inner.cut.tail.towards(outer.cut.tail, place - n).x() - nose);
                double share = Math.max(0, Math.min(1, place - n));
                return (1 - share) * value.applyAsDouble(inner, fraction)
                        + share * value.applyAsDouble(outer, fraction);
            }
        }
        return 0;
    }

    private List<Row> open(List<Skin.Strip> edge) {
        String part = edge.get(0).patch().part();
        Bounds span = Bounds.of(edge.stream().flatMap(strip -> Stream.of(strip.from(), strip.to())));
        int count = (int) Math.max(
                FEWEST,
                Math.round(2
                        * STRIPS
                        * span.extent().y()
                        / model.skin.bounds().extent().y()));
        double width = span.extent().y() / count;
        List<WingCut> cuts = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            double y = span.low().y() + (n + 0.5001) * width;
            cuts.add(new WingCut(part, y, width, outline(part, y), edge.get(0).downstream()));
        }
        BoundaryLayer method = BoundaryLayer.chosen(problem, run);
        List<Row> opened = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            WingCut inner = cuts.get(Math.max(0, n - 1));
            WingCut outer = cuts.get(Math.min(count - 1, n + 1));
            double step = (outer.y - inner.y) * Math.signum(inner.y);
            StripShape shape = cuts.get(n)
                    .shape()
                    .withSweep(
                            Math.atan((outer.nose.x() - inner.nose.x()) / step),
                            Math.atan((outer.tail.x() - inner.tail.x()) / step));
            opened.add(new Row(cuts.get(n), method.open(shape, LayerConditions.of(problem))));
        }
        return opened;
    }

    /** Returns the one closed section of a component at a station, and refuses any other. */
    private List<SectionCuts.Segment> outline(String part, double y) {
        List<SectionCuts.Segment> outline = new ArrayList<>();
        for (Skin.Panel panel : model.skin.panels()) {
            if (panel.patch().part().equals(part) && !panel.patch().role().isWake()) {
                SectionCuts.cut(panel.corners(), Vec3.Y, y).ifPresent(line -> {
                    outline.add(line);
                    if (panel.patch().isTwoSided()) {
                        outline.add(new SectionCuts.Segment(line.to(), line.from()));
                    }
                });
            }
        }
        double travel = outline.stream()
                .mapToDouble(line -> Math.abs(line.to().x() - line.from().x()))
                .sum();
        if (outline.isEmpty()
                || Math.abs(travel
                                        / Bounds.of(outline.stream().map(SectionCuts.Segment::from))
                                                .extent()
                                                .x()
                                - 2)
                        > 0.05) {
            throw new InputException(Diagnostic.error(
                            "Its cut at y = " + Diagnostic.number(y)
                                    + " is not one wing section, so it cannot have a boundary layer.",
                            "Give each wing as a component of its own, or leave out options.viscous.")
                    .on(part));
        }
        return outline;
    }
}
