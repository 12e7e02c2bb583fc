package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.kutta.api.Origin;
import org.kutta.api.input.Node;
import org.kutta.api.output.FormatWriter;
import org.kutta.formats.cases.CaseJsonWriter;
import org.kutta.formats.cases.CaseYamlWriter;

class CaseTest {
    private static Node.Mapping read(String text) {
        return new Reading().text("c.yaml", text, Node.Mapping.class);
    }

    private static void assertRefused(String text, int line, String words) {
        Reading.assertRefused("c.yaml", text, Node.Mapping.class, line, words);
    }

    @Test
    void keepsScalarsAsTextWithTheirLines() {
        Node root = read("# wing\nairfoil: 0012\nflow:\n  trim: no\n  alpha: [1.0, 2e0]\n");
        assertEquals(
                "{airfoil=0012, flow={trim=no, alpha=[1.0, 2e0]}}",
                Reading.plain(root).toString());
        assertEquals(3, Reading.at(root, "flow").origin().line());
        assertEquals(4, Reading.at(root, "flow", "trim").origin().line());
    }

    @Test
    void expandsAliasesAndMerges() {
        Node root = read("root: &r {chord: 1, twist: 0}\ntip: {chord: 2, <<: *r}\n");
        assertEquals(Map.of("chord", "2", "twist", "0"), Reading.plain(Reading.at(root, "tip")));
    }

    @Test
    void readsTabsWhereTheyAreClear() {
        assertEquals("{a={b=1}}", Reading.plain(read("a:\n\tb:\t1\n")).toString());
        assertEquals(
                "{a={b=1}}",
                Reading.plain(read("{\n\t\"a\": {\n\t  \"b\":1}\n}")).toString());
    }

    @Test
    void namesFaults() {
        assertRefused("a: 1\nb: 2\na: 3\n", 3, "already given on line 1");
        assertRefused("a:\n  b: 1\n\tc: 2\n", 3, "tab");
        assertRefused("a: 1\nb: [1, 2\nc: 3\n", 2, "bracket");
        assertRefused("a: \"open\nb: 1\n", 1, "quotation mark");
        assertRefused("a: 1\n  b: 2\n", 2, "colon");
        assertRefused("file: \"C:\\data\\wing.stl\"\n", 1, "backslash");
        assertRefused("flow: {mach: 0,2}\n", 1, "decimal comma");
        assertRefused("a: 1\n---\nb: 2\n", 3, "second document");
        assertRefused("just words\n", 1, "not a case");
        assertRefused("a: &a [*a]\n", 1, "anchor");
    }

    @Test
    void limitsDepthAndAliases() {
        assertRefused("a: " + "[".repeat(5000), 1, "50 levels");
        StringBuilder doubling = new StringBuilder("k0: &k0 [1, 1]\n");
        for (int i = 1; i < 40; i++) {
            doubling.append("k%d: &k%d [*k%d, *k%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertRefused(doubling.toString(), 18, "million");
    }

    @Property(seed = "2", tries = 400)
    void readsBackWhatItWrites(@ForAll String text) {
        assertRoundTrip(text);
    }

    @Test
    void readsBackTextThatLooksLikeSyntax() {
        List.of("", "0012", "-", "- a", "a: b", "#", "<<", "---", "=2*b", "\"", "\\", "\t\n", "\u2212", "\uD83D\uDEE9")
                .forEach(CaseTest::assertRoundTrip);
    }

    private static void assertRoundTrip(String text) {
        String key = text.substring(0, Math.min(text.length(), 20));
        Object tree = Map.of(key, List.of(text, Map.of("k", Collections.nCopies(40, text)), List.of(), Map.of()));
        Node.Mapping root = (Node.Mapping) Node.of(tree, Origin.UNKNOWN);
        for (FormatWriter<Node.Mapping> writer : List.of(new CaseYamlWriter(), new CaseJsonWriter())) {
            byte[] bytes = Reading.written(writer, root);
            assertEquals(
                    tree, Reading.plain(new Reading().bytes("c." + writer.extension(), bytes, Node.Mapping.class)));
        }
    }
}
