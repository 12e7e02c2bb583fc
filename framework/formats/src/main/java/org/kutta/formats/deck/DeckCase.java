package org.kutta.formats.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.input.Node;
import org.kutta.formats.text.Source;

/** Translates a deck's blocks into the keys of a case. */
final class DeckCase {
    private static final String PART = "deck";

    /** In the order of the fifth field of {@code $ref}, where 0 is the default. */
    private static final List<String> PRESSURE_RULES =
            List.of("second-order", "linear", "slender-body", "second-order", "isentropic");

    private final Deck deck;
    private final Source source;
    private final int flows;
    private final List<Diagnostic> refusals = new ArrayList<>();

    DeckCase(Deck deck) {
        this.deck = deck;
        source = deck.source();
        Optional<Block> cases = deck.block("$cas");
        flows = cases.isEmpty() ? 1 : cases.get().fixed(1).get(0).whole(0, "number of solutions", 1, Card.FIELDS);
    }

    Node.Mapping build() {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("format", 1);
        root.put("title", title());
        String file = source.path().toAbsolutePath().normalize().toString();
        root.put("geometry", Map.of(PART, pairs("type", "mesh", "file", file)));
        Map<String, Object> boundaries = boundaries();
        if (!boundaries.isEmpty()) {
            root.put("boundaries", boundaries);
        }
        double[] alpha = deck.numbers("$ang", 2, 1, flows);
        double[] beta = deck.numbers("$yaw", 2, 1, flows);
        Node mach = from("$mac", deck.numbers("$mac", 1, 0, 1)[0]);
        root.put("flow", pairs("mach", mach, "alpha", from("$ang", alpha[0]), "beta", from("$yaw", beta[0])));
        root.put("reference", reference());
        root.put("method", "panel.higher-order");
        root.put("options", options());
        if (flows > 1) {
            List<Object> sweep = new ArrayList<>();
            for (int i = 0; i < flows; i++) {
                sweep.add(pairs("flow.alpha", from("$ang", alpha[i]), "flow.beta", from("$yaw", beta[i])));
            }
            root.put("sweep", sweep);
        }
        reviewOtherBlocks();
        InputException.throwIfAnyError(refusals);
        return (Node.Mapping) Node.of(root, source.at(0));
    }

    private static Map<String, Object> pairs(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    /** Returns a value that points at its block, so that later faults name a line of the deck. */
    private Node from(String keyword, Object value) {
        Optional<Block> block = deck.block(keyword);
        return Node.of(value, source.at(block.isEmpty() ? 0 : block.get().line()));
    }

    private String title() {
        Optional<Block> title = deck.block("$tit");
        return title.isPresent() && title.get().hasNext()
                ? title.get().next("").text().strip()
                : source.stem();
    }

    private Node reference() {
        double[] sizes = deck.numbers("$ref", 2, 1, 3);
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = sizes[i] > 0 ? sizes[i] : 1;
        }
        if (deck.block("$ref").isEmpty()) {
            source.note(0, "The deck has no $ref block, so the reference area, chord and span are 1.");
        }
        Vec3 point = Vec3.at(deck.numbers("$ref", 2, 0, 3), 0);
        return from("$ref", pairs("area", sizes[0], "chord", sizes[2], "span", sizes[1], "point", point));
    }

    private Map<String, Object> options() {
        int rule = (int) Math.max(0, Math.min(4, deck.numbers("$ref", 2, 0, 5)[4]));
        Map<String, Object> options = pairs(
                "pressureRule", from("$ref", PRESSURE_RULES.get(rule)),
                "compressibilityAlpha", from("$ang", deck.numbers("$ang", 2, 0, 1)[0]),
                "compressibilityBeta", from("$yaw", deck.numbers("$yaw", 2, 0, 1)[0]));
        double tolerance = Math.abs(deck.numbers("$eat", 1, 0, 1)[0]);
        Set<Double> sections = new LinkedHashSet<>();
        for (Block block : deck.blocks()) {
            switch (block.keyword()) {
                case "$pea" -> tolerance = Math.max(tolerance, largestTolerance(block));
                case "$sec", "$cut", "$net", "$pre" -> addSections(block, sections);
                default -> {}
            }
        }
        if (tolerance > 0) {
            options.put("abutmentTolerance", tolerance);
        }
        if (!sections.isEmpty()) {
            options.put("sections", from("$sec", List.copyOf(sections)));
        }
        return options;
    }

    private static double largestTolerance(Block block) {
        double largest = 0;
        for (int left = block.next("the abutment count").whole(0, "abutment count", 0, 10_000); left > 0; left--) {
            Card abutment = block.next("all its abutments");
            largest = Math.max(largest, abutment.numbers(2)[1]);
            for (int edges = abutment.whole(0, "edge count", 1, 100); edges > 0; edges--) {
                block.next("all its edges");
            }
        }
        return largest;
    }

    /** Under {@code *cut} come options and a count; of the later cards, those with a normal are planes. */
    private void addSections(Block block, Set<Double> sections) {
        int sinceCut = block.keyword().equals("$cut") ? 0 : -1;
        while (block.hasNext()) {
            Card card = block.next("");
            if (!card.keyword().isEmpty()) {
                sinceCut = card.keyword().equals("*cut") ? 0 : -1;
            } else if (sinceCut >= 0 && ++sinceCut > 1) {
                double[] plane = card.numbers(Card.FIELDS);
                if (plane[3] != 0 || plane[5] != 0) {
                    source.warn(
                            card.line(),
                            "$sec asks for cuts that are not normal to y, which are not given.",
                            "Cut the surface's VTK file instead.");
                } else if (plane[4] != 0) {
                    sections.add(plane[1]);
                }
            }
        }
    }

    private Map<String, Object> boundaries() {
        Map<String, Object> boundaries = new LinkedHashMap<>();
        for (DeckNetwork network : deck.networks()) {
            if (!network.unsupported().isEmpty()) {
                refuse(
                        network.line(),
                        "Network " + Source.quote(network.name()) + " has kt = " + network.kt() + " ("
                                + network.unsupported() + "), which is not supported.",
                        "Use kt = 1, 2, 5, 9, 18 or 20.");
            } else if (network.kt() == 9) {
                Object condition = pairs("type", "transpiration", "normalFlow", uniformFlux(network));
                boundaries.put(PART + "." + network.name(), Node.of(condition, source.at(network.line())));
            }
        }
        return boundaries;
    }

    private double uniformFlux(DeckNetwork network) {
        double flux = network.fluxes().get(0).numbers(1)[0];
        for (Card card : network.fluxes()) {
            if (Arrays.stream(card.numbers(flows)).anyMatch(other -> other != flux)) {
                refuse(
                        card.line(),
                        "The flux through " + Source.quote(network.name())
                                + " varies between panels or solutions, which is not supported.",
                        "Give each network one flux, and run other fluxes as decks of their own.");
                break;
            }
        }
        return flux;
    }

    private void reviewOtherBlocks() {
        for (Block block : deck.blocks()) {
            int line = block.line();
            switch (block.keyword()) {
                case "$mat" -> refuse(line, "$mat (exhaust properties) is not supported.", "Remove the block.");
                case "$swi" -> refuse(line, "$swi (superinclined panels) is not supported.", "Remove the block.");
                case "$sym" -> {
                    double[] flags = block.fixed(1).get(0).numbers(2);
                    if (flags[0] < 0 || flags[1] < 0) {
                        refuse(line, "A negative $sym flag is not supported.", "Use 1 for symmetry and 0 for none.");
                    }
                }
                case "$xyz", "$gri" -> notGiven(block, "flow at off-body points");
                case "$str" -> notGiven(block, "streamlines");
                case "$bou" -> notGiven(block, "a boundary-layer input file");
                case "$vel" -> {
                    if (block.fixed(1).get(0).numbers(1)[0] != 0) {
                        notGiven(block, "a correction of velocities near stagnation");
                    }
                }
                case "$for" -> reviewSurfaceChoice(block);
                case "$pri", "$dat", "$res", "$ite", "$nof" -> noteControls(block);
                default -> {}
            }
        }
    }

    private void reviewSurfaceChoice(Block forces) {
        while (forces.hasNext()) {
            Card card = forces.next("");
            if (card.keyword().equals("*pre")
                    && forces.next("the network count").numbers(1)[0] != 0) {
                source.warn(
                        card.line(),
                        "$for chooses the side whose pressure counts (*pre), which is not supported.",
                        "Loads come from the wetted side of walls and both sides of thin sheets.");
            }
        }
    }

    private void noteControls(Block block) {
        source.note(block.line(), "Printing and run controls ($pri, $dat, $res, $ite, $nof) were passed over.");
    }

    private void notGiven(Block block, String what) {
        source.warn(
                block.line(),
                block.keyword() + " asks for " + what + ", which Kutta does not give.",
                "The rest of the deck is solved; remove the block to silence this.");
    }

    private void refuse(int line, String cause, String remedy) {
        refusals.add(Diagnostic.error(cause, remedy).at(source.at(line)));
    }
}
