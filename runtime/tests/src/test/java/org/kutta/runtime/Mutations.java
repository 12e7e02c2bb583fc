package org.kutta.runtime;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a file as slips of the hand, bad copies and careless programs do. */
final class Mutations {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[\\w.$*-]+");
    private static final Pattern LINE = Pattern.compile(".*\n");
    private static final Pattern ANY = Pattern.compile("(?s).");

    private static final List<String> NUMBERS = List.of(
            "0",
            "0",
            "-1",
            "1",
            "2",
            "3",
            "0.5",
            "90",
            "-0.0",
            "1000",
            "99999",
            "1999999",
            "2147483647",
            "1e10",
            "1e29",
            "1e200",
            "1.7e308",
            "-1.7e308",
            "1e-12",
            "1e-200",
            "5e-324",
            "1e999",
            "NaN",
            "59999999*1",
            "1,5",
            "");
    private static final List<String> WORDS = List.of("", "null", "[]", "{}", "[[]]", "[0]", "true", "=1/0", "x", "''");
    private static final String TYPOS = "0123456789.,-+e*#!$&= \n\t\"'\\/x([{}]):;\0\u00ff";
    private static final List<Integer> INTEGERS =
            List.of(0, 1, -1, 2, 1 << 20, 1 << 28, Integer.MAX_VALUE, 0x7fc00000, 0x7f7fffff, 0x7fefffff);
    private static final int LONG_RUN = 5000;

    private final Random random;

    Mutations(long seed) {
        random = new Random(seed);
    }

    /** Returns a copy with one fault or a few. */
    byte[] of(byte[] sample) {
        String text = new String(sample, StandardCharsets.ISO_8859_1);
        boolean isBinary = text.indexOf(0) >= 0;
        do {
            text = isBinary && text.length() > Integer.BYTES && random.nextInt(4) > 0
                    ? overwritten(text)
                    : mistyped(text);
        } while (random.nextInt(3) == 0);
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private String mistyped(String text) {
        return switch (random.nextInt(16)) {
            case 0 -> text.substring(0, random.nextInt(text.length() + 1));
            case 1 -> changed(text, ANY, old -> "");
            case 2 -> changed(text, ANY, old -> typo());
            case 3 -> changed(text, ANY, old -> old + typo());
            case 4 ->
                changed(
                        text,
                        random.nextBoolean() ? ANY : WORD,
                        old -> (old + (random.nextBoolean() ? typo() : "")).repeat(LONG_RUN / old.length()));
            case 5 -> changed(text, LINE, old -> "");
            case 6 -> changed(text, LINE, old -> old + pick(all(text, LINE)).group());
            case 7 -> changed(text, WORD, old -> pick(all(text, WORD)).group());
            case 8 -> changed(text, WORD, old -> pick(WORDS));
            case 9 -> changed(text, NUMBER, old -> old.startsWith("-") ? old.substring(1) : "-" + old);
            default -> withNumber(text);
        };
    }

    /** Where blanks follow the old number, the new one keeps the later fields in their columns. */
    private String withNumber(String text) {
        List<MatchResult> numbers = all(text, NUMBER);
        if (numbers.isEmpty()) {
            return text;
        }
        MatchResult old = pick(numbers);
        String number = pick(NUMBERS);
        int end = old.end();
        while (end - old.start() < number.length() && text.startsWith("  ", end)) {
            end++;
        }
        return text.substring(0, old.start())
                + number
                + " ".repeat(text.startsWith("  ", end) ? Math.max(0, end - old.start() - number.length()) : 0)
                + text.substring(end);
    }

    /** Counts and marks come first, so the start of a file is hit most often. */
    private String overwritten(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        int place = (int) (Math.pow(random.nextDouble(), 3) * (bytes.length - Integer.BYTES));
        ByteBuffer.wrap(bytes)
                .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .putInt(random.nextInt(4) > 0 ? place & -Integer.BYTES : place, pick(INTEGERS));
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private String changed(String text, Pattern piece, UnaryOperator<String> change) {
        List<MatchResult> pieces = all(text, piece);
        if (pieces.isEmpty()) {
            return text;
        }
        MatchResult old = pick(pieces);
        return text.substring(0, old.start()) + change.apply(old.group()) + text.substring(old.end());
    }

    private static List<MatchResult> all(String text, Pattern piece) {
        return piece.matcher(text).results().toList();
    }

    private String typo() {
        return String.valueOf(TYPOS.charAt(random.nextInt(TYPOS.length())));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
