package org.kutta.kernel.input;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.Node;

/** Checks the {@code parameters} of a case as a whole. Their numbers are the business of {@link Scope}. */
public final class Parameters {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    private Parameters() {}

    /** Tells whether an expression could use the text as a name. */
    public static boolean isName(String text) {
        return NAME.matcher(text).matches() && !text.equals("pi");
    }

    /** Reports names that no expression could use, and warns of those that none does, which are often misspelt. */
    public static void check(Node.Mapping tree, Findings findings) {
        Node written = Trees.child(tree, "parameters").orElse(null);
        if (written == null) {
            return;
        }
        Set<String> words = words(tree);
        Trees.mapping(written, "parameters", findings).entries().forEach((name, value) -> {
            if (!isName(name)) {
                findings.error(
                        value.origin(),
                        "'" + Trees.excerpt(name) + "' cannot be the name of a parameter.",
                        "Use letters, digits and '_', beginning with a letter; 'pi' is taken.");
            } else if (!words.contains(name)) {
                findings.add(Diagnostic.warning(
                                "No expression uses the parameter '" + name + "'.", "Check its spelling, or remove it.")
                        .at(value.origin()));
            }
        });
    }

    /** Returns every word in a case that could be the use of a parameter. The paths of variables are not. */
    public static Set<String> words(Node.Mapping tree) {
        Set<String> words = new HashSet<>();
        Trees.forEachScalar(tree, "", (path, scalar) -> {
            if (!path.endsWith(".variables") && !path.matches(".*\\.variables\\.\\d+")) {
                addWords(scalar.text(), words);
            }
            if (path.startsWith("trim.targets.")) {
                addWords(path, words);
            }
        });
        return words;
    }

    private static void addWords(String text, Set<String> words) {
        for (Matcher word = NAME.matcher(text); word.find(); ) {
            words.add(word.group());
        }
    }
}
