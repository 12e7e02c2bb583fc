package org.kutta.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kutta.api.InputException;

/**
 * Splits lines of free-format text into words and numbers. Blanks, tabs, semicolons, bars and commas separate; double
 * quotes are dropped; {@code #} and {@code !} start a comment. Whether the comma is instead the decimal mark is decided
 * once, from the file's own lines.
 */
public final class Fields {
    private static final int SAMPLE_LINES = 400;

    private final Text text;
    private final boolean decimalComma;

    public Fields(Text text) {
        this.text = text;
        int commaLines = 0;
        int pointLines = 0;
        int firstCommaLine = 0;
        for (int line = 1; line <= text.lines() && commaLines + pointLines < SAMPLE_LINES; line++) {
            String content = text.line(line);
            if (countNumbersWith('.', split(content, false)) > 0) {
                pointLines++;
            } else if (hasDecimalCommas(content)) {
                firstCommaLine = commaLines++ == 0 ? line : firstCommaLine;
            }
        }
        decimalComma = commaLines > pointLines;
        if (decimalComma) {
            text.source().note(firstCommaLine, "Commas were read as decimal marks.");
        }
    }

    /** One word such as {@code 37,65} proves nothing, but beside another separator its comma must be decimal. */
    private static boolean hasDecimalCommas(String line) {
        List<String> words = split(line, true);
        return words.size() > 1 && countNumbersWith(',', words) > 0;
    }

    private static int countNumbersWith(char mark, List<String> words) {
        int count = 0;
        for (String word : words) {
            if (word.indexOf(mark) >= 0 && !Double.isNaN(Numbers.parse(word.replace(mark, '.')))) {
                count++;
            }
        }
        return count;
    }

    /** Splits a line. With decimal commas, a comma separates only where no digit follows it or a quote precedes it. */
    public static List<String> split(String line, boolean decimalComma) {
        List<String> words = new ArrayList<>();
        char[] chars = line.toCharArray();
        boolean quoting = decimalComma && line.indexOf('"') >= 0 && line.indexOf(';') < 0 && line.indexOf('\t') < 0;
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= chars.length; i++) {
            char c = i < chars.length ? chars[i] : '#';
            quoted ^= c == '"';
            boolean comment = c == '#' || c == '!';
            boolean decimal = decimalComma && quoted == quoting && i + 1 < chars.length && isDigit(chars[i + 1]);
            if (c <= ' ' || c == ';' || c == '|' || c == '"' || comment || (c == ',' && !decimal)) {
                if (i > start) {
                    words.add(new String(chars, start, i - start));
                }
                start = i + 1;
            }
            if (comment) {
                break;
            }
        }
        return words;
    }

    /** Splits a heading into the names of its columns: in lower case, out of any comment, and without units. */
    public static List<String> names(String heading) {
        return split(heading.toLowerCase(Locale.ROOT).replaceAll("\\([^)]*\\)|\\[[^]]*]|[#!%°]", " "), false);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public boolean usesDecimalComma() {
        return decimalComma;
    }

    public Text text() {
        return text;
    }

    /** Returns the words of a line. Fixed-width numbers that touch, such as {@code 0.5-0.25}, are parted. */
    public List<String> words(int line) {
        List<String> words = split(text.line(line), decimalComma);
        for (int w = 0; w < words.size(); w++) {
            String word = words.get(w);
            int cut = touchingSign(word);
            if (cut > 0) {
                text.source().note(line, "Numbers that touch were parted at their minus signs.");
                words.set(w, word.substring(0, cut));
                words.add(w + 1, word.substring(cut));
            }
        }
        return words;
    }

    private static int touchingSign(String word) {
        for (int sign = word.indexOf('-', 1); sign > 0; sign = word.indexOf('-', sign + 1)) {
            if (isDigit(word.charAt(sign - 1))) {
                boolean bothFractions = word.lastIndexOf('.', sign) >= 0 && word.indexOf('.', sign) > 0;
                return bothFractions && !Double.isNaN(Numbers.parse(word.substring(0, sign))) ? sign : -1;
            }
        }
        return -1;
    }

    /**
     * Returns the number that a word is, or NaN.
     *
     * @throws InputException if its point could be a decimal mark or a thousands separator
     */
    public double number(String word, int line) {
        double value = Numbers.parse(word.toCharArray(), 0, word.length(), decimalComma ? ',' : '.');
        int point = decimalComma ? word.indexOf('.') : -1;
        if (point > 0 && point == word.length() - 4 && Math.abs(value) >= 1 && Math.abs(value) < 1000) {
            throw text.source()
                    .fault(
                            line,
                            "In a file with decimal commas, the point in " + Source.quote(word)
                                    + " may mark decimals or thousands.",
                            "Use one decimal mark throughout, and no thousands separator.");
        }
        return value;
    }
}
