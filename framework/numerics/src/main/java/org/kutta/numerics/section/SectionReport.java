package org.kutta.numerics.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.geometry.AirfoilElement;
import org.kutta.api.geometry.Reference;
import org.kutta.api.layer.StripLayer;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;

/** The values, tables and remarks that every two-dimensional method gives. */
public final class SectionReport {
    public static final Quantity FRICTION = Quantity.wind("CDf", "Friction drag coefficient");
    public static final Quantity UPPER = Quantity.of("transitionUpper", "", "Chord fraction of upper transition");
    public static final Quantity LOWER = Quantity.of("transitionLower", "", "Chord fraction of lower transition");
    public static final List<Quantity> VALUES =
            List.of(Quantity.CL, Quantity.CD, Quantity.CM, Quantity.CP_MIN, FRICTION, UPPER, LOWER);

    private static final Quantity ELEMENT = Quantity.of("element", "", "Component");
    private static final Quantity X = Quantity.of("x", "m", "Position, aft");

    /** A bubble longer than this fraction of the chord is long: it changes the pressure everywhere, and may burst. */
    private static final double LONG_BUBBLE = 0.2;

    private static final double NOTED_SEPARATION = 0.05;
    private static final double DEEP_STALL = 0.5;

    private static final double NOTED_GAP = 0.001;
    private static final double LARGE_GAP = 0.01;

    private SectionReport() {}

    /** Adds a flow to a result. Coefficients are on the reference chord alone. The transition values are those of the largest element. */
    public static void add(Result.Builder result, SectionFlow flow, List<String> names, Reference reference) {
        double chord = reference.chord();
        result.value(Quantity.CL, flow.lift() / chord)
                .value(Quantity.CD, flow.drag() / chord)
                .value(Quantity.CM, flow.moment(reference.point()) / (chord * chord))
                .value(Quantity.CP_MIN, flow.leastPressure())
                .table(pressures(flow, names));
        if (names.size() > 1) {
            result.table(loads(flow, names, reference));
        }
        flow.elements().stream()
                .max(Comparator.comparingDouble(element -> element.contour().chord()))
                .flatMap(SectionFlow.Element::layer)
                .ifPresent(main -> {
                    double friction = flow.layers().stream()
                            .mapToDouble(StripLayer::frictionDrag)
                            .sum();
                    result.value(FRICTION, friction / chord)
                            .value(UPPER, main.upperTransition())
                            .value(LOWER, main.lowerTransition())
                            .table(layers(flow, names));
                });
        for (int e = 0; e < names.size(); e++) {
            for (Diagnostic remark : separation(flow.elements().get(e))) {
                result.diagnostic(remark.on(names.get(e)));
            }
        }
    }

    /** Says that a blunt trailing edge is closed, for a method that does so. */
    public static Optional<Diagnostic> closedTail(AirfoilElement element) {
        double gap = element.openPoint(1).distance(element.openPoint(-1)) / element.chord();
        if (gap <= NOTED_GAP) {
            return Optional.empty();
        }
        String cause = "The trailing edge is " + Diagnostic.number(Math.rint(1e4 * gap) / 100)
                + "% of the chord thick. It is closed by thinning the section towards it.";
        return Optional.of(
                (gap > LARGE_GAP ? Diagnostic.warning(cause, "Expect no base drag.") : Diagnostic.note(cause))
                        .on(element.name()));
    }

    private static Table pressures(SectionFlow flow, List<String> names) {
        Table.Builder table = Table.builder(
                "pressure",
                "Surface pressure",
                List.of(ELEMENT, X, Quantity.of("z", "m", "Position, up"), Quantity.CP));
        for (int e = 0; e < names.size(); e++) {
            SectionFlow.Element element = flow.elements().get(e);
            for (int i = 0; i < element.pressure().length; i++) {
                table.row(
                        names.get(e),
                        element.contour().x()[i],
                        element.contour().z()[i],
                        element.pressure()[i]);
            }
        }
        return table.plot(new Table.Plot("Pressure", "x", "Cp", ELEMENT.name(), true))
                .build();
    }

    private static Table loads(SectionFlow flow, List<String> names, Reference reference) {
        Table.Builder table =
                Table.builder("elements", "Loads by element", List.of(ELEMENT, Quantity.CL, Quantity.CD, Quantity.CM));
        for (int e = 0; e < names.size(); e++) {
            SectionFlow.Element element = flow.elements().get(e);
            table.row(
                    names.get(e),
                    element.lift(flow.alpha()) / reference.chord(),
                    element.layer().map(StripLayer::drag).orElse(0.0) / reference.chord(),
                    element.moment(reference.point()) / (reference.chord() * reference.chord()));
        }
        return table.build();
    }

    private static Table layers(SectionFlow flow, List<String> names) {
        Table.Builder table = Table.builder(
                "boundary-layer",
                "Boundary layer",
                List.of(
                        ELEMENT,
                        X,
                        Quantity.of("ue", "", "Edge speed over the free stream's"),
                        Quantity.of("deltaStar", "m", "Displacement thickness"),
                        Quantity.of("theta", "m", "Momentum thickness"),
                        Quantity.of("H", "", "Shape factor"),
                        Quantity.of("Cf", "", "Wall shear over the free stream's dynamic pressure"),
                        Quantity.of("state", "", "Laminar or turbulent")));
        for (int e = 0; e < names.size(); e++) {
            SectionFlow.Element element = flow.elements().get(e);
            for (int i = 0; i < element.pressure().length; i++) {
                StripLayer.Point p = element.layer().orElseThrow().points().get(i);
                table.row(
                        names.get(e),
                        element.contour().x()[i],
                        p.speed(),
                        p.displacement(),
                        p.momentum(),
                        p.displacement() / p.momentum(),
                        p.friction(),
                        p.turbulent() ? "turbulent" : "laminar");
            }
        }
        return table.plot(new Table.Plot("Friction", "x", "Cf", ELEMENT.name(), false))
                .plot(new Table.Plot("Displacement thickness", "x", "deltaStar", ELEMENT.name(), false))
                .build();
    }

    /** Describes each stretch of reversed flow. */
    private static List<Diagnostic> separation(SectionFlow.Element element) {
        List<Diagnostic> remarks = new ArrayList<>();
        List<StripLayer.Point> points = element.layer().map(StripLayer::points).orElse(List.of());
        Contour contour = element.contour();
        int count = Math.min(points.size(), contour.size());
        int from = 0;
        for (int i = 0; i <= count; i++) {
            if (i < count && points.get(i).friction() < 0) {
                continue;
            }
            if (i > from + 1) {
                double length = Math.abs(contour.x()[i - 1] - contour.x()[from]) / contour.chord();
                String where = " " + Diagnostic.number(Math.rint(1000 * length) / 10) + "% of the chord on the "
                        + (from < contour.nose() ? "upper" : "lower") + " surface.";
                describe(from == 0 || i == count, length, where, remarks);
            }
            from = i + 1;
        }
        return remarks;
    }

    private static void describe(boolean open, double length, String where, List<Diagnostic> remarks) {
        if (open && length > DEEP_STALL) {
            remarks.add(Diagnostic.warning(
                    "The flow is separated over the last" + where,
                    "Treat the loads as rough: the section has stalled."));
        } else if (open && length > NOTED_SEPARATION) {
            remarks.add(Diagnostic.note("The flow is separated over the last" + where));
        } else if (!open && length > LONG_BUBBLE) {
            remarks.add(Diagnostic.warning(
                    "A long separation bubble covers" + where, "It may burst; a trip ahead of it would remove it."));
        } else if (!open) {
            remarks.add(Diagnostic.note("A short separation bubble covers" + where));
        }
    }
}
