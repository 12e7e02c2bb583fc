package org.kutta.formats.airfoil;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Lines;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;

/** Separates an airfoil file's points from its titles, counts and notes. */
final class CoordinateTable {
    private static final int MOST_ROWS = 20_000;
    private static final double ELEMENT_SEPARATOR = 999;

    private record Row(int line, List<Double> values) {
        double get(int column) {
            return values.get(column);
        }
    }

    private final Text text;
    private final Source source;
    private final Fields fields;
    private final List<Row> rows = new ArrayList<>();
    private final List<Integer> textLines = new ArrayList<>();
    private final int width;
    private final boolean bracketsAreNegative;

    CoordinateTable(Text text) {
        this.text = text;
        source = text.source();
        fields = new Fields(text);
        List<String> lines = IntStream.rangeClosed(1, Math.min(text.lines(), MOST_ROWS))
                .mapToObj(text::line)
                .toList();
        // NACA's tables bracket the two trailing-edge ordinates; spreadsheets bracket every negative number.
        bracketsAreNegative = lines.stream()
                                .filter(line -> line.matches("[\\d\\W]*\\([\\d.,]++\\)[\\d\\W]*+"))
                                .count()
                        > 2
                && lines.stream().noneMatch(line -> line.contains("-0") || line.contains("-."));
        for (int line = 1; line <= text.lines(); line++) {
            classify(line);
        }
        if (rows.size() < 3) {
            throw source.fault(0, "The file holds fewer than three points.", "Give one x, z pair on each line.");
        }
        width = rows.get(rows.size() / 2).values().size();
        dropHeaderRows();
        checkRows();
    }

    private void classify(int line) {
        List<String> words = fields.words(line);
        List<Double> values = new ArrayList<>();
        for (String word : words) {
            String bare = word.replace("(", "").replace(")", "");
            double value = fields.number(bare, line);
            if (!Double.isNaN(value)) {
                values.add(bracketsAreNegative && word.startsWith("(") ? 0 - value : value);
            } else if (!bare.isEmpty()) {
                break;
            }
        }
        boolean labelled = values.size() < words.size()
                && rows.isEmpty()
                && !text.line(line).contains("(");
        if (values.size() > 1
                && !(labelled && values.stream().allMatch(value -> value == Math.rint(value) && value > 1))) {
            if (text.line(line).contains("(")) {
                source.note(
                        line,
                        bracketsAreNegative
                                ? "Numbers in parentheses were read as negative."
                                : "Numbers in parentheses were read as they stand, not as negative.");
            }
            rows.add(new Row(line, values));
        } else if (values.size() == 1 && words.size() == 2 && words.get(1).matches("[.\u2026]+|--+")) {
            source.note(line, "Rows with dots in place of an ordinate were passed over.");
        } else if (!words.isEmpty()) {
            textLines.add(line);
        }
        if (rows.size() + textLines.size() > MOST_ROWS) {
            throw source.fault(line, "The file has more than 20,000 rows.", "A few hundred points are plenty.");
        }
    }

    /** Drops MSES domain limits and Lednicer's point counts, and checks the counts. */
    private void dropHeaderRows() {
        if (rows.get(0).values().size() >= 4 && width == 2) {
            source.note(rows.remove(0).line(), "A line of MSES domain limits was passed over.");
        }
        Row first = rows.get(0);
        if (first.values().size() != 2
                || !Numbers.isWhole(first.get(0), 2, MOST_ROWS)
                || !Numbers.isWhole(first.get(1), 2, MOST_ROWS)) {
            return;
        }
        int declared = (int) (first.get(0) + first.get(1));
        if (declared == rows.size() - 1 || Math.abs(rows.get(1).get(0)) < 0.5 * first.get(0)) {
            rows.remove(0);
            if (declared != rows.size()) {
                source.warn(
                        first.line(),
                        "The counts add up to " + declared + ", but " + rows.size() + " points follow; all were read.",
                        "Check that no point is missing.");
            }
        }
    }

    private void checkRows() {
        for (Row row : rows) {
            if (row.values().size() != width) {
                throw source.fault(
                        row.line(),
                        "This line has " + row.values().size() + " numbers where others have " + width + ".",
                        "Give one point on each line, with one decimal mark throughout.");
            }
        }
        int first = rows.get(0).line();
        int last = rows.get(rows.size() - 1).line();
        for (int line : textLines) {
            List<String> words = fields.words(line);
            boolean inside = line > first && line < last;
            boolean beside = line == last + 1 || (line == first - 1 && words.size() > 1);
            if ((inside || beside) && isBrokenPoint(words, line, inside)) {
                throw source.fault(
                        line, Source.quote(text.line(line)) + " is not a point.", "Correct the line, or delete it.");
            }
            if (line > first) {
                source.note(line, "Text " + (inside ? "among" : "after") + " the points was passed over.");
            }
        }
    }

    private boolean isBrokenPoint(List<String> words, int line, boolean inside) {
        if (words.size() > width) {
            return false;
        }
        if (inside) {
            return words.stream().anyMatch(word -> word.matches("[-+]?[0-9]*[.,][0-9].*|[01]|(?i:nan|inf)"));
        }
        return !Double.isNaN(fields.number(words.get(0), line)) && words.get(0).matches(".*[.,].*");
    }

    /** Returns the first line of text that is not a heading of columns, or else the file's name. */
    String title() {
        for (int line : textLines) {
            String title = Lines.single(text.line(line), 200);
            if (line < rows.get(0).line()
                    && !title.matches(
                            "(?i)\\W*[xyz](/c)?\\W+[xyz](/c)?\\W*|.*GEOM AIRFOIL FILE.*|(variables|zone)\\b.*")) {
                return title.replaceAll("^\"|[\",;]+$", "");
            }
        }
        return source.stem();
    }

    /** Tells whether the header says that one surface stands for both. */
    boolean saysSymmetric() {
        for (int line = 1; line < rows.get(0).line(); line++) {
            if (text.line(line).matches("(?i)\\s*1\\s+sym.*|.*(\\bsymmetric|upper surface only).*")) {
                return true;
            }
        }
        return false;
    }

    /** Returns the points in the order written; where two surfaces stand side by side, one after the other. */
    List<Ordinate> points() {
        for (Row row : rows) {
            if (row.get(0) == ELEMENT_SEPARATOR && row.get(1) == ELEMENT_SEPARATOR) {
                throw source.fault(
                        row.line(),
                        "A second element starts after this 999 line, and it is unclear which one is meant.",
                        "Put each element in a file of its own.");
            }
        }
        List<Integer> columns = IntStream.range(0, width)
                .filter(column -> width == 2 || !isFiller(column))
                .boxed()
                .toList();
        if (columns.size() < width) {
            source.note(rows.get(0).line(), "A column that is constant or only counts the rows was passed over.");
        }
        if (columns.size() == 2) {
            return isHeadedOrdinateFirst()
                    ? pairs(columns.get(1), columns.get(0))
                    : pairs(columns.get(0), columns.get(1));
        }
        if (columns.size() < 2 || columns.size() > 4 || !runsOneWay(columns.get(0))) {
            throw source.fault(
                    rows.get(0).line(),
                    "The table has " + width + " columns, and it is unclear which are the coordinates.",
                    "Keep x and z alone; or x, upper z and lower z.");
        }
        source.note(rows.get(0).line(), "The columns were read as the upper and lower surfaces side by side.");
        List<Ordinate> points = pairs(columns.get(0), columns.get(1));
        points.addAll(pairs(columns.get(columns.size() == 3 ? 0 : 2), columns.get(columns.size() - 1)));
        return points;
    }

    private boolean isHeadedOrdinateFirst() {
        return textLines.stream().anyMatch(line -> text.line(line).matches("(?i)\\W*[yz](/c)?\\W+x(/c)?\\W*"));
    }

    private boolean isFiller(int column) {
        double step = rows.get(1).get(column) - rows.get(0).get(column);
        boolean flatUnderside = step == 0 && column == 2 && runsOneWay(0);
        return !flatUnderside
                && (step == 0 || step == 1)
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).get(column) == rows.get(0).get(column) + i * step);
    }

    private boolean runsOneWay(int column) {
        double sense = rows.get(rows.size() - 1).get(column) - rows.get(0).get(column);
        return sense != 0
                && IntStream.range(2, rows.size())
                        .allMatch(
                                i -> (rows.get(i).get(column) - rows.get(i - 1).get(column)) * sense >= 0);
    }

    private List<Ordinate> pairs(int x, int z) {
        return rows.stream()
                .map(row -> new Ordinate(row.get(x), row.get(z), row.line()))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
