package org.kutta.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.kutta.api.Diagnostic;
import org.kutta.api.validation.Figure;

/** Draws a {@link Figure} without scripts, so that it prints and can be pasted elsewhere. */
final class FigureSvg {
    private static final int LEFT = 62;
    private static final int RIGHT = 540;
    private static final int TOP = 8;
    private static final int BOTTOM = 290;
    private static final List<String> COLOURS =
            List.of("#1763b0", "#d9531e", "#2a9150", "#8a4bb8", "#c99700", "#12a0b0");
    private static final String INK = "#1b2733";

    /** An axis from one multiple of a round step to another. */
    private record Axis(double step, long first, long last) {
        static Axis of(DoubleSummaryStatistics values) {
            double low = values.getCount() == 0 ? 0 : values.getMin();
            double high = values.getCount() == 0 ? 0 : values.getMax();
            double rough = Math.max(high - low, Math.max(1e-9 * Math.abs(high), 1e-100)) / 7;
            double power = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : 2);
            long first = (long) Math.floor(low / step + 1e-9);
            return new Axis(step, first, Math.max(first + 1, (long) Math.ceil(high / step - 1e-9)));
        }

        double share(double value) {
            return (value / step - (double) first) / (double) (last - first);
        }
    }

    private final Figure figure;
    private final Axis across;
    private final Axis up;
    private final StringBuilder svg = new StringBuilder();

    FigureSvg(Figure figure) {
        this.figure = figure;
        List<Figure.Mark> marks = figure.curves().stream()
                .flatMap(curve -> curve.marks().stream())
                .toList();
        across = Axis.of(marks.stream().mapToDouble(Figure.Mark::x).summaryStatistics());
        up = Axis.of(marks.stream().mapToDouble(Figure.Mark::y).summaryStatistics());
    }

    private double x(double value) {
        return LEFT + (RIGHT - LEFT) * across.share(value);
    }

    private double y(double value) {
        return TOP + (BOTTOM - TOP) * (figure.invertY() ? up.share(value) : 1 - up.share(value));
    }

    private void add(String format, Object... values) {
        svg.append(new java.util.Formatter(Locale.ROOT).format(format, values));
    }

    String draw() {
        add(
                "<div class='card'><h3>%s</h3><svg viewBox='0 0 560 330' font-size='11' fill='%s'>",
                Html.escaped(figure.title()), INK);
        drawAxes();
        StringBuilder legend = new StringBuilder();
        int[] drawn = new int[2];
        for (Figure.Curve curve : figure.curves()) {
            boolean isOnlyReference = curve.isReference()
                    && figure.curves().stream()
                                    .filter(Figure.Curve::isReference)
                                    .count()
                            == 1;
            String colour = isOnlyReference ? INK : COLOURS.get(drawn[curve.isReference() ? 1 : 0]++ % COLOURS.size());
            draw(curve, colour);
            legend.append("<span style='color:%s'>%s %s</span>"
                    .formatted(colour, curve.isReference() ? "○" : "—", Html.escaped(curve.name())));
        }
        return svg + "</svg><p class='bar'>" + legend + "</p></div>\n";
    }

    private void drawAxes() {
        for (long n = across.first; n <= across.last; n++) {
            double value = (double) n * across.step;
            add("<path d='M%.1f %dV%d' stroke='#e4e8ed'/>", x(value), TOP, BOTTOM);
            add(
                    "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
                    x(value), BOTTOM + 15, Diagnostic.number(value));
        }
        for (long n = up.first; n <= up.last; n++) {
            double value = (double) n * up.step;
            add("<path d='M%d %.1fH%d' stroke='#e4e8ed'/>", LEFT, y(value), RIGHT);
            add("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 5, y(value) + 4, Diagnostic.number(value));
        }
        add(
                "<text x='%d' y='%d' text-anchor='middle' font-size='13'>%s</text>",
                (LEFT + RIGHT) / 2, BOTTOM + 34, Html.escaped(figure.x()));
        add(
                "<text transform='translate(12 %d) rotate(-90)' text-anchor='middle' font-size='13'>%s</text>",
                (TOP + BOTTOM) / 2, Html.escaped(figure.y()));
    }

    private void draw(Figure.Curve curve, String colour) {
        add(
                "<%s fill='none' stroke='%s' stroke-width='1.4'%s",
                curve.isReference() ? "g" : "polyline", colour, curve.isReference() ? ">" : " points='");
        for (Figure.Mark mark : curve.marks()) {
            add(curve.isReference() ? "<circle cx='%.1f' cy='%.1f' r='2.6'/>" : "%.1f,%.1f ", x(mark.x()), y(mark.y()));
        }
        svg.append(curve.isReference() ? "</g>" : "'/>");
    }
}
