package org.kutta.formats.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.kutta.api.InputException;
import org.kutta.api.input.ReadContext;

/** The lines of a file that hold something, each as its words and the numbers with which it begins. */
public final class Rows {
    private static final int MOST_LINES = 200_000;
    private static final String NUMERAL = "[-+(]?[.,]?\\d.*";
    /** Above a table, only fractions mark a short line as a damaged row, because titles are full of whole numbers. */
    private static final String FRACTION = "[-+(]?\\d*[.,]\\d.*";

    /** A spreadsheet's error in the first column, which would pass for a comment. */
    private static final Pattern ERROR_CELL = Pattern.compile("\\s*#(DIV/0!|N/A|NAME\\?|NUM!|REF!|VALUE!)[,;\\s]");

    /** One line. Its words leave out comments. */
    public record Row(int line, String text, List<String> words, List<Double> numbers) {
        public double number(int index) {
            return numbers.get(index);
        }

        /** Tells whether it is a table's row: mostly numbers, and at least this many. */
        public boolean isData(int least) {
            return numbers.size() >= least;
        }

        /** Returns its words as column names: lower case, out of any comment, and without units. */
        public List<String> names() {
            return Fields.names(text);
        }
    }

    private final Source source;
    private final List<Row> rows = new ArrayList<>();

    public Rows(Path file, byte[] content, ReadContext context) {
        source = new Source(file, context);
        Text text = Text.read(source, content);
        if (text.lines() > MOST_LINES) {
            throw source.fault(0, "The file has more than 200,000 lines.", "Check that it is the right file.");
        }
        Fields fields = new Fields(text);
        for (int line = 1; line <= text.lines(); line++) {
            if (ERROR_CELL.matcher(text.line(line)).lookingAt()) {
                throw source.fault(line, "The row begins with a spreadsheet's error.", "Correct the row or remove it.");
            }
            List<String> words = fields.words(line);
            List<Double> numbers = new ArrayList<>();
            for (String word : words) {
                double value = fields.number(word, line);
                if (Double.isNaN(value)) {
                    break;
                }
                numbers.add(value);
            }
            Row row = new Row(line, text.line(line), words, numbers);
            if (!words.isEmpty() || !row.names().isEmpty()) {
                rows.add(row);
            }
        }
    }

    public Source source() {
        return source;
    }

    public List<Row> all() {
        return rows;
    }

    /** Returns the index of the first row of at least {@code least} numbers from an index on, or the count of rows. */
    public int nextTable(int from, int least) {
        int index = from;
        while (index < rows.size() && !rows.get(index).isData(least)) {
            index++;
        }
        return index;
    }

    /**
     * Returns the table that starts at an index. It passes over comments, and ends at the first line of text.
     *
     * @throws InputException if a row has more or fewer numbers than the first, or the line above is a damaged row
     */
    public List<Row> table(int start) {
        List<Row> table = new ArrayList<>();
        int width = rows.get(start).numbers().size();
        if (start > 0) {
            Row above = rows.get(start - 1);
            refuseIfDamaged(above, width, above.words().size() >= width ? NUMERAL : FRACTION);
        }
        for (Row row : rows.subList(start, rows.size())) {
            if (row.numbers().size() == width) {
                table.add(row);
            } else if (!row.words().isEmpty()) {
                refuseIfDamaged(row, width);
                break;
            }
        }
        return table;
    }

    /** Returns the table that starts at an index, and refuses any rows of numbers after it. */
    public List<Row> lastTable(int start) {
        List<Row> table = table(start);
        int further = nextTable(after(table), 2);
        if (further < rows.size()) {
            throw source.fault(
                    rows.get(further).line(), "More numbers follow a line of text.", "Keep the table in one piece.");
        }
        return table;
    }

    /** Refuses a line after a table's rows if it is mostly numbers. One of mostly words is a note or the next heading. */
    public void refuseIfDamaged(Row row, int width) {
        refuseIfDamaged(row, width, NUMERAL);
    }

    private void refuseIfDamaged(Row row, int width, String numeral) {
        long numeric =
                row.words().stream().filter(word -> word.matches(numeral)).count();
        if (numeric >= 2 && numeric >= width - 2 && 2 * numeric > row.words().size()) {
            int read = row.numbers().size();
            throw source.fault(
                    row.line(),
                    read < Math.min(width, row.words().size())
                            ? Source.quote(row.words().get(read)) + " is not a number."
                            : "The row has " + read + " numbers, but the table's first has " + width + ".",
                    "Correct the row or remove it, and leave no cell empty.");
        }
    }

    /** Returns the index that follows a table's last row. */
    public int after(List<Row> table) {
        return rows.indexOf(table.get(table.size() - 1)) + 1;
    }

    /** Returns the nearest of the rows just above a table that has two or more known names. */
    public Optional<Row> headingWith(int table, Predicate<String> isKnown) {
        return heading(table, names -> names.stream().filter(isKnown).count() >= 2);
    }

    /** Returns the nearest of the rows just above a table whose names fit. Units or a rule may stand between the two. */
    public Optional<Row> heading(int table, Predicate<List<String>> fits) {
        for (int index = table - 1; index >= Math.max(0, table - 3); index--) {
            Row row = rows.get(index);
            if (row.numbers().isEmpty() && fits.test(row.names())) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** Returns the numbers of a line that must begin with at least so many. */
    public Row require(List<Row> lines, int index, int count, String what) {
        if (index >= lines.size()) {
            throw source.fault(0, "The file ends before " + what + ".", "Check that it was copied whole.");
        }
        Row row = lines.get(index);
        if (!row.isData(count)) {
            throw source.fault(
                    row.line(),
                    Source.quote(row.text()) + " cannot be " + what + ".",
                    "Give " + count + " numbers here.");
        }
        return row;
    }
}
