package org.kutta.formats.deck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.Spelling;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;

/** A {@code $} line of a deck and the cards under it, read in order. */
final class Block {
    static final List<String> KEYWORDS = List.of(
            "$tit", "$cas", "$ang", "$sid", "$yaw", "$mac", "$dat", "$sol", "$res", "$ref", "$sym", "$net", "$poi",
            "$qua", "$got", "$tra", "$cam", "$cir", "$ell", "$abu", "$rea", "$bou", "$pri", "$swi", "$flo", "$xyz",
            "$gri", "$str", "$nwl", "$vel", "$eat", "$sec", "$pea", "$for", "$ite", "$mat", "$nof", "$tre", "$cut",
            "$pre", "$end");

    /** The blocks that only TranAir has. One of them makes a deck TranAir's. */
    static final List<String> TRANAIR =
            List.of("$box", "$tol", "$lbo", "$nre", "$sbo", "$ada", "$the", "$fil", "$sur", "$fie");

    private static final int MOST_CARDS = 2_000_000;
    private static final int MOST_FILES = 100;

    private final Card header;
    private final List<Card> cards = new ArrayList<>();
    private int next;

    private Block(Card header) {
        this.header = header;
    }

    /** Returns a block of the given cards, of which there must be one at least. */
    static Block of(String keyword, List<Card> cards) {
        Block block = new Block(new Card(cards.get(0).source(), cards.get(0).line(), keyword, '.'));
        block.cards.addAll(cards);
        return block;
    }

    /** Tells how sure it is that a file is a deck, as {@link FormatReader#recognises} does. */
    static int recognises(Path file, byte[] content) {
        String head = "\n" + Text.head(content);
        int found = 0;
        for (int at = head.indexOf('$'); at >= 0 && at + 4 <= head.length(); at = head.indexOf('$', at + 1)) {
            boolean startsLine = head.substring(head.lastIndexOf('\n', at), at).isBlank();
            found += startsLine && KEYWORDS.contains(head.substring(at, at + 4)) ? 1 : 0;
        }
        if (found > 1) {
            return FormatReader.BY_CONTENT;
        }
        return Source.extension(file).equals("inp") ? FormatReader.BY_NAME : FormatReader.NO;
    }

    /** Splits a deck into blocks, dropping comments and expanding repeats and included files. */
    static List<Block> split(Text text, ReadContext context) {
        Source source = text.source();
        List<Block> blocks = new ArrayList<>();
        Block block = null;
        for (Card card : included(cards(text), context)) {
            String keyword = card.keyword();
            if (keyword.equals("$end")) {
                return blocks;
            }
            if (keyword.startsWith("$")) {
                if (!KEYWORDS.contains(keyword) && !TRANAIR.contains(keyword)) {
                    throw card.source()
                            .fault(
                                    card.line(),
                                    Source.quote(card.text()) + " is not an A502 block, nor one of TranAir's.",
                                    Spelling.suggest(
                                            keyword,
                                            Stream.concat(KEYWORDS.stream(), TRANAIR.stream())
                                                    .toList()));
                }
                block = new Block(card);
                blocks.add(block);
            } else if (block != null) {
                block.cards.add(card);
            } else if (!card.text().isBlank()) {
                source.note(card.line(), "Text before the first $ block was passed over.");
            }
        }
        if (blocks.isEmpty()) {
            throw source.fault(0, "The file has no $ blocks, so it is not an A502 deck.", "Check its format.");
        }
        source.warn(text.lines(), "The deck has no $end, so it may be cut short.", "Check it, and add $end.");
        return blocks;
    }

    /** Puts each file that a {@code $fil} block names in place of its name. The header stays, to mark the deck as TranAir's. */
    private static List<Card> included(List<Card> given, ReadContext context) {
        List<Card> cards = new ArrayList<>(given);
        int files = 0;
        for (int n = 0; n < cards.size() && !cards.get(n).keyword().equals("$end"); n++) {
            Card header = cards.get(n);
            if (header.keyword().equals("$fil")) {
                List<String> name = n + 1 < cards.size()
                        ? List.of(cards.get(n + 1).text().strip().split("\\s{2,}|\\t", 2))
                        : List.of("");
                if (name.get(0).isEmpty()
                        || name.get(0).indexOf(0) >= 0
                        || ++files > MOST_FILES
                        || cards.size() > MOST_CARDS) {
                    throw header.source()
                            .fault(
                                    header.line(),
                                    "$fil names no file, or the deck includes more than 100 files or two million lines.",
                                    "Give the name on the next line, and check that no file includes itself.");
                }
                Path file = header.source().path().resolveSibling(name.get(0));
                cards.remove(n + 1);
                cards.addAll(n + 1, cards(Text.read(new Source(file, context), context.bytes(file))));
            }
        }
        return cards;
    }

    private static List<Card> cards(Text text) {
        List<Card> cards = new ArrayList<>();
        char decimalMark = text.hasMoreCommasThanPoints() && new Fields(text).usesDecimalComma() ? ',' : '.';
        for (int line = 1; line <= text.lines(); line++) {
            Card card = card(text, line, decimalMark);
            if (card.text().startsWith("#")) {
                line += repeat(text, card, cards);
            } else if (!card.text().startsWith("=") && !text.line(line).startsWith("!")) {
                cards.add(card);
            }
        }
        return cards;
    }

    private static Card card(Text text, int line, char decimalMark) {
        String content = text.line(line);
        int comment = content.indexOf('!');
        return new Card(text.source(), line, comment < 0 ? content : content.substring(0, comment), decimalMark);
    }

    /** Expands {@code # m n}, which repeats the next n lines m times, and returns n. Other # lines are comments. */
    private static int repeat(Text text, Card command, List<Card> cards) {
        List<String> words = Fields.split(command.text().substring(1), false);
        double times = words.isEmpty() ? Double.NaN : Numbers.parse(words.get(0));
        double length = words.size() < 2 ? 1 : Numbers.parse(words.get(1));
        if (Double.isNaN(times) || Double.isNaN(length)) {
            return 0;
        }
        if (!Numbers.isWhole(times, 0, MOST_CARDS)
                || !Numbers.isWhole(length, 1, text.lines() - command.line())
                || cards.size() + times * length > MOST_CARDS) {
            throw text.source()
                    .fault(
                            command.line(),
                            "The repeat runs past the end of the deck, or beyond two million lines.",
                            "Write '# m n' to repeat the next n lines m times.");
        }
        for (int i = 0; i < times * length; i++) {
            cards.add(card(text, command.line() + 1 + i % (int) length, command.decimalMark()));
        }
        return (int) length;
    }

    String keyword() {
        return header.keyword();
    }

    /** Returns the file that it stands in, which may be an included one. */
    Source source() {
        return header.source();
    }

    int line() {
        return header.line();
    }

    /** Goes back to the first card. */
    Block rewound() {
        next = 0;
        return this;
    }

    /** Tells whether a card that is not blank remains. */
    boolean hasNext() {
        while (next < cards.size() && cards.get(next).text().isBlank()) {
            next++;
        }
        return next < cards.size();
    }

    /** Returns the next card that is not blank. */
    Card next(String what) {
        if (!hasNext()) {
            throw header.source()
                    .fault(
                            cards.isEmpty()
                                    ? line()
                                    : cards.get(cards.size() - 1).line(),
                            "The " + keyword() + " block of line " + line() + " ends before " + what + ".",
                            "Check its counts, and that no line is missing.");
        }
        return cards.get(next++);
    }

    /** Returns the cards of a block of known length. Blank ones are zeros where they are needed to fill it. */
    List<Card> fixed(int count) {
        List<Card> filled = new ArrayList<>();
        for (Card card : cards) {
            if (!card.text().isBlank()) {
                filled.add(card);
            }
        }
        List<Card> chosen = filled.size() >= count ? filled : cards;
        if (chosen.size() < count) {
            throw header.source()
                    .fault(
                            line(),
                            "The " + keyword() + " block has " + chosen.size() + " of its " + count + " lines.",
                            "Add what is missing; a blank line stands for zeros.");
        }
        return chosen.subList(0, count);
    }

    /** Reads values that run on over as many cards as they need. */
    double[] values(int count, int perCard, String what) {
        double[] values = new double[Math.min(count, perCard * (cards.size() - next))];
        for (int i = 0; i < count; i += perCard) {
            int length = Math.min(perCard, count - i);
            System.arraycopy(next(what).coordinates(length), 0, values, i, length);
        }
        return values;
    }
}
