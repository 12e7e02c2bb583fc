package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's pages hang together. */
class ManualTest {
    private static final Pattern CODE = Pattern.compile("(?s)```.*?```");
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

    private static List<MatchResult> find(Pattern pattern, Path page) throws IOException {
        return pattern.matcher(CODE.matcher(Files.readString(page)).replaceAll(""))
                .results()
                .toList();
    }

    private static boolean hasAnchor(Path page, String anchor) throws IOException {
        return find(HEADING, page).stream()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .anyMatch(anchor::equals);
    }

    @Test
    void everyLinkLeadsSomewhereAndEveryPageIsLinked() throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Fixtures.ROOT.resolve("docs"))) {
            files.filter(file -> file.toString().endsWith(".md"))
                    .map(Path::normalize)
                    .forEach(pages::add);
        }
        Set<Path> unlinked = new TreeSet<>(pages);
        pages.add(Fixtures.ROOT.resolve("README.md"));
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (MatchResult link : find(LINK, page)) {
                Path target = link.group(1).isEmpty()
                        ? page
                        : page.resolveSibling(link.group(1)).normalize();
                if (!Files.exists(target) || (link.group(2) != null && !hasAnchor(target, link.group(2)))) {
                    broken.add(page.getFileName() + link.group());
                } else if (!target.equals(page)) {
                    unlinked.remove(target);
                }
            }
        }
        assertEquals(List.of(), broken);
        assertEquals(Set.of(), unlinked);
    }
}
