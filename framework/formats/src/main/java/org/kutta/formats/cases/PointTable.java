package org.kutta.formats.cases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kutta.api.input.Node;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;

/** A table of points as a spreadsheet or a person saves it. Its heading line decides the separator. */
final class PointTable {
    private static final int MOST_TITLE_LINES = 100;
    private static final int MOST_ROWS = 100_000;
    private static final int LONGEST_HEADING = 300;
    private static final char[] SEPARATORS = {'\t', ';', ',', '|', Cells.BLANKS};

    /** A path, and perhaps a unit in brackets. */
    private static final Pattern HEADING = Pattern.compile(
            "(method|(?:parameters|geometry|boundaries|flow|reference|options|steps|coupling|trim)(?:\\.[\\p{L}\\p{N}_.-]+|\\[\\d+])+)"
                    + "\\s*(?:[\\[(]([^\\])]*)[\\])])?",
            Pattern.CASE_INSENSITIVE);

    /** A number with a decimal comma, and any unit. */
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?\\d*,\\d+([eEdD][+-]?\\d+)?\\s*[^\\d,.]*\\d?");

    /** A number whose one mark could as well group thousands. */
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}(\\s*[^\\deEdD].*)?");

    private static final Pattern WITH_POINT = Pattern.compile("[+-]?\\d*\\.\\d.*");

    private static final String PATH_REMEDY = "Head each column with a path, as in flow.alpha or parameters.span.";

    /** A column's path is empty if its heading is none. */
    private record Column(String heading, String path, String unit) {}

    private record Row(int line, List<String> cells) {}

    private final Text text;
    private final Source source;
    private final int headingLine;
    private final char separator;
    private final List<Column> columns;

    private PointTable(Text text, int headingLine, char separator, List<Column> columns) {
        this.text = text;
        this.source = text.source();
        this.headingLine = headingLine;
        this.separator = separator;
        this.columns = columns;
    }

    /** Finds the first line with a cell that is a path, by the separator that gives it the most. */
    static PointTable find(Text text) {
        for (int line = 1; line <= Math.min(text.lines(), MOST_TITLE_LINES); line++) {
            PointTable best = null;
            long most = 0;
            for (char separator : SEPARATORS) {
                List<Column> columns = Cells.split(text.line(line), separator).stream()
                        .map(PointTable::column)
                        .toList();
                long paths = columns.stream()
                        .filter(column -> !column.path().isEmpty())
                        .count();
                boolean sentence = separator == Cells.BLANKS && paths < columns.size();
                if (paths > most && !sentence) {
                    best = new PointTable(text, line, separator, columns);
                    most = paths;
                }
            }
            if (best != null) {
                return best;
            }
        }
        throw text.source().fault(0, "The table has no line of headings.", PATH_REMEDY);
    }

    private static Column column(String heading) {
        Matcher parts = HEADING.matcher(heading.length() > LONGEST_HEADING ? "" : heading);
        if (!parts.matches()) {
            return new Column(heading, "", "");
        }
        String unit = Objects.requireNonNullElse(parts.group(2), "").strip();
        return new Column(heading, parts.group(1), unit.equals("-") ? "" : unit);
    }

    Node.Sequence points() {
        Set<String> paths = new HashSet<>();
        for (Column column : columns) {
            if (!column.path().isEmpty() && !paths.add(column.path())) {
                throw source.fault(
                        headingLine, "Two columns are headed " + Source.quote(column.path()) + ".", "Keep one.");
            }
        }
        List<Row> rows = rows();
        if (rows.isEmpty()) {
            throw source.fault(headingLine, "The table has headings and no points.", "Add a row for each point.");
        }
        boolean decimalComma = hasDecimalCommas(rows);
        List<Node> points = new ArrayList<>();
        for (Row row : rows) {
            points.add(point(row, decimalComma));
        }
        return new Node.Sequence(points, source.at(headingLine));
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        List<String> headings = Cells.split(text.line(headingLine), separator);
        for (int line = headingLine + 1; line <= text.lines(); line++) {
            List<String> cells = Cells.split(text.line(line), separator);
            if (!cells.isEmpty() && !cells.equals(headings)) {
                rows.add(new Row(line, cells));
            }
            if (rows.size() > MOST_ROWS) {
                throw source.fault(line, "The table has more than " + MOST_ROWS + " points.", "Split it.");
            }
        }
        while (rows.size() > 1 && isRemark(rows.get(rows.size() - 1), rows.get(0))) {
            source.note(rows.remove(rows.size() - 1).line(), "Text after the last point was ignored.");
        }
        return rows;
    }

    /** Tells whether a row is text with no numbers, and not a point whose values are words. */
    private static boolean isRemark(Row row, Row first) {
        String start = row.cells().get(0);
        boolean sentence = start.contains(" ");
        boolean shorter = row.cells().size() < first.cells().size();
        return !start.isEmpty()
                && row.cells().stream().noneMatch(PointTable::startsLikeNumber)
                && (startsLikeNumber(first.cells().get(0)) ? sentence || shorter : sentence && shorter);
    }

    private static boolean startsLikeNumber(String cell) {
        return cell.matches("[+-]?[.,]?\\d.*|=.*");
    }

    /** Decides on the decimal mark from the whole table, and refuses a number that could be read two ways. */
    private boolean hasDecimalCommas(List<Row> rows) {
        boolean commas = false;
        boolean points = false;
        for (Row row : rows) {
            for (String cell : row.cells()) {
                boolean plain = !GROUPED.matcher(cell).matches();
                commas |= WITH_COMMA.matcher(cell).matches() && (plain || separator == ';');
                points |= WITH_POINT.matcher(cell).matches() && plain;
            }
        }
        for (Row row : rows) {
            for (String cell : row.cells()) {
                boolean comma = WITH_COMMA.matcher(cell).matches();
                if (GROUPED.matcher(cell).matches()
                        && (comma ? points || !commas : commas || (separator == ';' && !points))) {
                    throw source.fault(
                            row.line(),
                            "The mark in " + Source.quote(cell) + " may stand for decimals or for thousands.",
                            "Use one decimal mark throughout, and no thousands separator.");
                }
            }
        }
        return commas;
    }

    private Node point(Row row, boolean decimalComma) {
        if (row.cells().size() > columns.size()) {
            throw source.fault(
                    row.line(),
                    "The row has " + row.cells().size() + " cells, and there are " + columns.size() + " headings.",
                    "Give each column a heading. Between commas, write decimals with a point.");
        }
        Map<String, Node> point = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            String cell = i < row.cells().size() ? row.cells().get(i) : "";
            if (column.heading().isEmpty()) {
                source.note(headingLine, "A column with no heading was ignored.");
            } else if (column.path().isEmpty()) {
                String cause = "The heading " + Source.quote(column.heading()) + " is no path of a case";
                if (!Double.isNaN(Numbers.parse(cell.replace(',', '.')))) {
                    throw source.fault(headingLine, cause + ", and its column holds numbers.", PATH_REMEDY);
                }
                source.warn(headingLine, cause + ", so its column was ignored.", PATH_REMEDY);
            } else if (cell.isEmpty()) {
                source.note(row.line(), "An empty cell leaves the case's own value.");
            } else {
                if (decimalComma && WITH_COMMA.matcher(cell).matches()) {
                    source.note(row.line(), "Commas were read as decimal marks.");
                    cell = cell.replace(',', '.');
                }
                boolean bare = !Double.isNaN(Numbers.parse(cell));
                point.put(
                        column.path(),
                        new Node.Scalar(bare ? (cell + " " + column.unit()).strip() : cell, source.at(row.line())));
            }
        }
        return new Node.Mapping(point, source.at(row.line()));
    }
}
