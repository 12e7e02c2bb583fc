package org.kutta.formats.text;

import java.util.Arrays;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;

/** Reads free-format text word by word, across lines. Numbers may carry Fortran repeat counts, as in {@code 2*20.}. */
public final class Words {
    private static final int MOST_NUMBERS = 60_000_000;

    /** Repeats may give so many numbers, and so many more for each character of the file. */
    private static final long FREE_REPEATS = 1_000_000;

    private static final long REPEATS_PER_CHARACTER = 100;

    private final Fields fields;
    private final Text text;
    private List<String> words = List.of();
    private int next;
    private int line;
    private int repeats;
    private double repeated;
    private long expanded;

    /** Starts at the beginning of a line. */
    public Words(Fields fields, int firstLine) {
        this.fields = fields;
        text = fields.text();
        line = firstLine - 1;
    }

    /** Returns the line of the word last read or looked at. */
    public int line() {
        return line;
    }

    public boolean hasNext() {
        while (repeats == 0 && next == words.size() && line < text.lines()) {
            words = fields.words(++line);
            next = 0;
        }
        return repeats > 0 || next < words.size();
    }

    /** Tells whether words remain on the current line. */
    public boolean hasNextOnLine() {
        return repeats > 0 || next < words.size();
    }

    /** Returns the next word without reading it, or an empty string at the end. */
    public String peek() {
        return hasNext() && repeats == 0 ? words.get(next) : "";
    }

    /** Returns the next word, or an empty string at the end. */
    public String word() {
        repeats = 0;
        return hasNext() ? words.get(next++) : "";
    }

    public void skipRestOfLine() {
        repeats = 0;
        next = words.size();
    }

    /** Tells whether a number comes next. */
    public boolean hasNumber() {
        if (repeats > 0 || !hasNext()) {
            return repeats > 0;
        }
        String word = words.get(next);
        int star = word.indexOf('*');
        double count = star < 0 ? 1 : Numbers.parse(word.substring(0, star));
        double value = fields.number(word.substring(star + 1), line);
        if (Double.isNaN(value) || !Numbers.isWhole(count, 1, MOST_NUMBERS)) {
            return false;
        }
        expanded += (long) count;
        if (expanded > FREE_REPEATS + REPEATS_PER_CHARACTER * text.length()) {
            throw fault(
                    "The repeat count in " + Source.quote(word) + " is far too large for a file of this size.",
                    "Correct it, or write the numbers out.");
        }
        next++;
        repeats = (int) count;
        repeated = value;
        return true;
    }

    /** Passes over a title: the lines before the first that holds only numbers. */
    public void skipTitle() {
        while (hasNext() && !words.stream().allMatch(this::isNumeric)) {
            text.source().note(line, "Text before the data was passed over.");
            skipRestOfLine();
        }
    }

    private boolean isNumeric(String word) {
        return !Double.isNaN(fields.number(word.substring(word.indexOf('*') + 1), line));
    }

    /**
     * Returns the next number.
     *
     * @param what what is being read, for the message if there is none
     */
    public double number(String what) {
        if (!hasNumber()) {
            throw hasNext()
                    ? fault(
                            Source.quote(peek()) + " is not a number, in " + what + ".",
                            "Correct it, or the count that comes before it.")
                    : fault("The file ends in " + what + ".", "Check its counts, and that it was copied whole.");
        }
        repeats--;
        return repeated;
    }

    public int whole(String what, int least, int most) {
        double value = number(what);
        if (!Numbers.isWhole(value, least, most)) {
            throw fault(
                    Diagnostic.number(value) + " cannot stand in " + what + ".",
                    "Give a whole number from " + least + " to " + most + ".");
        }
        return (int) value;
    }

    /** Reads numbers. Memory grows with what the file holds, not with what it claims. */
    public double[] numbers(long count, String what) {
        return read(count, what, true);
    }

    /** Reads up to the next word that is not a number. */
    public double[] remainingNumbers() {
        return read(Long.MAX_VALUE, "the data", false);
    }

    private double[] read(long count, String what, boolean all) {
        double[] values = new double[(int) Math.min(count, 1024)];
        int size = 0;
        while (size < count && (all || hasNumber())) {
            if (size == MOST_NUMBERS) {
                throw fault("The file holds more than 60 million numbers.", "Use a coarser model.");
            }
            if (size == values.length) {
                values = Arrays.copyOf(values, (int) Math.min(Math.min(count, MOST_NUMBERS), 2L * size));
            }
            values[size++] = number(what);
        }
        return size == values.length ? values : Arrays.copyOf(values, size);
    }

    /** Reports any text that is left as passed over. */
    public void skipNotes() {
        if (hasNext()) {
            text.source().note(line, "Text after the data was passed over.");
        }
    }

    public InputException fault(String cause, String remedy) {
        return text.source().fault(line, cause, remedy);
    }
}
