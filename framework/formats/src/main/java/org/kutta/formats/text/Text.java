package org.kutta.formats.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** The lines of a file, whatever its encoding and line ends. Lines count from 1. */
public final class Text {
    private static final int HEAD_BYTES = 16_384;
    private static final int MOST_LINES = 20_000_000;
    private static final char END_OF_FILE = 0x1A;

    private final Source source;
    private final String text;
    private int[] starts = new int[256];
    private int lines;

    private Text(Source source, String text) {
        this.source = source;
        this.text = text;
        int start = 0;
        while (start < text.length()) {
            if (lines == MOST_LINES) {
                throw source.fault(0, "The file has more than 20 million lines.", "Use a coarser model.");
            }
            if (lines + 2 > starts.length) {
                starts = Arrays.copyOf(starts, 2 * starts.length);
            }
            int end = text.indexOf('\n', start);
            start = (end < 0 ? text.length() : end) + 1;
            starts[++lines] = start;
        }
    }

    /** Decodes a file, and refuses one that is empty or not text. */
    public static Text read(Source source, byte[] content) {
        byte[] bytes = source.unpack(content);
        Encoding encoding = Encoding.of(bytes);
        String text = encoding.decode(bytes, bytes.length);
        boolean isUtf8 = encoding.charset().equals(StandardCharsets.UTF_8);
        if (isUtf8 && text.indexOf('\uFFFD') >= 0) {
            String western = encoding.decodeWestern(bytes);
            if (!western.equals(text) && withoutPadding(text).indexOf(0) < 0) {
                source.note(0, "Bytes that are not UTF-8 were read as windows-1252 (Latin-1).");
            }
            text = western;
        }
        text = withPlainLineEnds(withoutPadding(text));
        if (text.indexOf(0) >= 0) {
            throw text.startsWith("PK")
                    ? source.fault(0, "The file is a workbook or archive, not text.", "Save it as plain text.")
                    : source.fault(
                            (int) text.substring(0, text.indexOf(0) + 1).lines().count(),
                            "The line holds a zero byte, so the file is damaged or not text.",
                            "Save it as plain text.");
        }
        if (text.isBlank()) {
            throw source.fault(0, "The file is empty.", "Check that it was saved or copied whole.");
        }
        if (!isUtf8) {
            source.note(0, "The file is not UTF-8, and was read as " + encoding.charset() + ".");
        }
        String plain = withPlainCharacters(text);
        if (!plain.equals(text)) {
            source.note(0, "Typographic spaces, minus signs or invisible marks were read as plain ones.");
        }
        return new Text(source, plain);
    }

    /** Returns the start of a file in lower case with plain line ends, to recognise its format by. Never throws. */
    public static String head(byte[] content) {
        byte[] bytes = Source.start(content, HEAD_BYTES);
        return withPlainLineEnds(Encoding.of(bytes).decode(bytes, bytes.length)).toLowerCase(Locale.ROOT);
    }

    /** Drops the end-of-file marks and zeros that old systems and tapes append. */
    private static String withoutPadding(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == END_OF_FILE)) {
            end--;
        }
        return text.substring(0, end);
    }

    private static String withPlainLineEnds(String text) {
        return text.indexOf('\r') < 0
                ? text
                : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String withPlainCharacters(String text) {
        return text.replace('\u00A0', ' ')
                .replace('\u2009', ' ')
                .replace('\u202F', ' ')
                .replace('\u3000', ' ')
                .replace('\u2212', '-')
                .replace("\u200B", "")
                .replace("\uFEFF", "");
    }

    /** Tells quickly whether decimal commas are worth looking for: most lines with either mark have only commas. */
    public boolean hasMoreCommasThanPoints() {
        int balance = 0;
        for (int number = 1; number <= lines; number++) {
            String line = line(number);
            balance += line.indexOf('.') >= 0 ? -1 : line.indexOf(',') >= 0 ? 1 : 0;
        }
        return balance > 0;
    }

    public Source source() {
        return source;
    }

    /** Counts its characters. */
    int length() {
        return text.length();
    }

    public int lines() {
        return lines;
    }

    public String line(int number) {
        return text.substring(starts[number - 1], starts[number] - 1);
    }
}
