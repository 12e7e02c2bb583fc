package org.kutta.formats.deck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.input.Node;
import org.kutta.formats.text.Source;

/** Translates a deck's blocks into the keys of a case. */
final class DeckCase {
    static final String PART = "deck";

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
        root.put("title", title(deck));
        String file = source.path().toAbsolutePath().normalize().toString();
        root.put("geometry", Map.of(PART, pairs("type", "mesh", "file", file)));
        double machNumber = deck.numbers("$mac", 1, 0, 1)[0];
        DeckConditions conditions = new DeckConditions(deck, flows, machNumber > 1, refusals);
        Map<String, Object> boundaries = new LinkedHashMap<>();
        conditions.build().forEach((name, condition) -> boundaries.put(PART + "." + name, condition));
        if (!boundaries.isEmpty()) {
            root.put("boundaries", boundaries);
        }
        double[] alpha = deck.numbers("$ang", 2, 1, flows);
        double[] beta = deck.numbers("$yaw", 2, 1, flows);
        Node mach = deck.from("$mac", machNumber);
        root.put("flow", pairs("mach", mach, "alpha", deck.from("$ang", alpha[0]), "beta", deck.from("$yaw", beta[0])));
        root.put("reference", reference(deck));
        root.put("method", "panel.higher-order");
        root.put("options", options());
        if (flows > 1) {
            List<Object> sweep = new ArrayList<>();
            for (int i = 0; i < flows; i++) {
                Map<String, Object> point =
                        pairs("flow.alpha", deck.from("$ang", alpha[i]), "flow.beta", deck.from("$yaw", beta[i]));
                if (conditions.variesByFlow()) {
                    point.put("options.valueSet", i + 1);
                }
                sweep.add(point);
            }
            root.put("sweep", sweep);
        }
        reviewOtherBlocks();
        InputException.throwIfAnyError(refusals);
        return (Node.Mapping) Node.of(root, source.at(0));
    }

    static Map<String, Object> pairs(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    static String title(Deck deck) {
        Optional<Block> title = deck.block("$tit");
        return title.isPresent() && title.get().hasNext()
                ? title.get().next("").text().strip()
                : deck.source().stem();
    }

    static Node reference(Deck deck) {
        double[] sizes = deck.numbers("$ref", 2, 1, 3);
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = sizes[i] > 0 ? sizes[i] : 1;
        }
        if (deck.block("$ref").isEmpty()) {
            deck.source().note(0, "The deck has no $ref block, so the reference area, chord and span are 1.");
        }
        Vec3 point = Vec3.at(deck.numbers("$ref", 2, 0, 3), 0);
        return deck.from("$ref", pairs("area", sizes[0], "chord", sizes[2], "span", sizes[1], "point", point));
    }

    private Map<String, Object> options() {
        int rule = (int) Math.max(0, Math.min(4, deck.numbers("$ref", 2, 0, 5)[4]));
        Map<String, Object> options = pairs(
                "pressureRule", deck.from("$ref", PRESSURE_RULES.get(rule)),
                "compressibilityAlpha", deck.from("$ang", deck.numbers("$ang", 2, 0, 1)[0]),
                "compressibilityBeta", deck.from("$yaw", deck.numbers("$yaw", 2, 0, 1)[0]));
        double tolerance = deck.abutmentTolerance();
        if (tolerance > 0) {
            options.put("abutmentTolerance", tolerance);
        }
        new DeckRequests(deck).addTo(options);
        double yawLength = deck.numbers("$ref", 2, 1, 4)[3];
        options.put("a502", yawLength > 0 ? pairs("yawLength", yawLength) : Map.of());
        return options;
    }

    private void reviewOtherBlocks() {
        for (Block block : deck.blocks()) {
            int line = block.line();
            switch (block.keyword()) {
                case "$swi" -> refuse(line, "$swi (superinclined panels) is not supported.", "Remove the block.");
                case "$sym" -> {
                    double[] flags = block.fixed(1).get(0).numbers(2);
                    if (flags[0] < 0 || flags[1] < 0) {
                        refuse(line, "A negative $sym flag is not supported.", "Use 1 for symmetry and 0 for none.");
                    }
                }
                case "$nwl" -> notGiven(block, "the field of some networks alone");
                case "$sec" ->
                    source.note(
                            line,
                            "$sec cuts all networks that count in the loads; its own choice of networks was passed over.");
                case "$abu" -> source.note(line, "$abu was passed over; the solver finds the abutments itself.");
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
