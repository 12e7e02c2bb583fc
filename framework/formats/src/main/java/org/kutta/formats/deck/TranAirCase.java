package org.kutta.formats.deck;

import static org.kutta.formats.deck.DeckCase.pairs;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Node;
import org.kutta.formats.text.Source;

/** Translates a TranAir deck's blocks (NASA CR-4349, chapter 4) into the keys of a case. */
final class TranAirCase {
    private static final Set<String> OF_A502 =
            Set.of("$cas", "$sol", "$res", "$abu", "$swi", "$flo", "$nwl", "$vel", "$nof", "$tre", "$str");

    /** The cards of {@code $bou} that come before its first group of ribs. */
    private static final int LAYER_CARDS = 9;

    private final Deck deck;
    private final Source source;
    private final Map<String, Object> flow = new LinkedHashMap<>();
    private final Map<String, Object> options = new LinkedHashMap<>();

    TranAirCase(Deck deck) {
        this.deck = deck;
        source = deck.source();
    }

    Node.Mapping build() {
        double alpha = deck.numbers("$ang", 1, 0, 1)[0];
        double beta = deck.numbers("$yaw", 1, 0, 1)[0];
        double[] mach = deck.numbers("$mac", 1, 0, 5);
        flow.putAll(pairs(
                "mach",
                deck.from("$mac", mach[0]),
                "alpha",
                deck.from("$ang", alpha),
                "beta",
                deck.from("$yaw", beta)));
        options.putAll(pairs(
                "linear",
                mach[1] == 1,
                "biasing",
                mach[4] == 1 || deck.block("$mac").isEmpty() ? "flux" : "density"));
        if (mach[2] > Math.sqrt(5) + 1e-3 || (mach[3] != 0 && mach[3] != 1)) {
            throw source.fault(
                    deck.block("$mac").orElseThrow().line(),
                    "amfgas and fsvmi cannot be changed.",
                    "Leave them blank, and give a low Mach number for a flow near rest.");
        }
        new TranAirGrid(deck).addTo(options);
        addOutput();
        deck.blocks().forEach(this::review);
        Map<String, Object> root = pairs("format", 1, "title", DeckCase.title(deck));
        root.put(
                "geometry",
                Map.of(
                        DeckCase.PART,
                        pairs(
                                "type",
                                "mesh",
                                "file",
                                source.path().toAbsolutePath().normalize().toString())));
        Vec3 stream = Flow.of(0, 0)
                .withAngles(Math.toRadians(alpha), Math.toRadians(beta))
                .direction();
        Map<String, Node> conditions = new TranAirConditions(deck, stream).build();
        if (!conditions.isEmpty()) {
            root.put("boundaries", conditions);
        }
        root.putAll(pairs(
                "flow",
                flow,
                "reference",
                DeckCase.reference(deck),
                "method",
                "transonic.adaptive",
                "options",
                options));
        return (Node.Mapping) Node.of(root, source.at(0));
    }

    private void addOutput() {
        new DeckRequests(deck).addTo(options);
        Object planes = options.remove("cuts");
        if (planes != null) {
            options.put("surfaceCuts", Map.of("planes", planes));
        }
        List<Vec3> points = deck.networks().stream()
                .filter(network -> network.kt() == 6)
                .flatMap(network -> network.grid().points().stream())
                .toList();
        if (!points.isEmpty()) {
            options.put("points", points);
        }
    }

    private void review(Block block) {
        Source own = block.source();
        switch (block.keyword()) {
            case "$dat" -> options.put("gridOnly", block.fixed(1).get(0).numbers(1)[0] > 0);
            case "$ite" -> {
                double digits = block.fixed(1).get(0).numbers(2)[1];
                options.put("tolerance", Math.pow(10, -Math.max(2, Math.min(7, digits > 0 ? digits : 7))));
            }
            case "$bou" -> addLayers(block);
            case "$fie" -> options.put("vtk", true);
            case "$pri", "$sur" -> own.note(block.line(), "Printing controls ($pri, $sur) were passed over.");
            case "$box" ->
                own.note(block.line(), "$box only bounds the region of $tol; the grid reaches far beyond it.");
            case "$for" -> {
                for (block.rewound(); block.hasNext(); ) {
                    Card card = block.next("");
                    if (card.keyword().equals("*pre")) {
                        own.warn(
                                card.line(),
                                "$for chooses the side whose pressure counts (*pre), which is not supported.",
                                "Loads come from every wetted side.");
                    }
                }
            }
            case "$sym" -> {
                if (Arrays.stream(block.fixed(1).get(0).numbers(2)).anyMatch(flag -> flag < 0)) {
                    throw own.fault(
                            block.line(),
                            "A negative $sym flag is not supported.",
                            "Use 1 for symmetry and 0 for none.");
                }
            }
            default -> {
                if (OF_A502.contains(block.keyword())) {
                    throw own.fault(
                            block.line(),
                            block.keyword() + " is a block of A502, but this deck has blocks of TranAir.",
                            "Remove those of one or the other.");
                }
            }
        }
    }

    private void addLayers(Block block) {
        List<Card> cards = block.fixed(LAYER_CARDS + 2);
        double chord = deck.numbers("$ref", 2, 1, 3)[2];
        double[] rib = cards.get(LAYER_CARDS + 1).numbers(Card.FIELDS);
        flow.put("reynolds", deck.from("$bou", cards.get(0).numbers(1)[0] * (chord > 0 ? chord : 1)));
        options.put("viscous", true);
        options.put("interaction", cards.get(LAYER_CARDS).numbers(2)[1] > 0);
        options.put("transition", deck.from("$bou", pairs("lower", rib[3] / 100, "upper", rib[4] / 100)));
        block.source()
                .warn(
                        block.line(),
                        "Of $bou, only the Reynolds number, the coupling and the first rib's trips, in per cent, are used. Kutta places its own strips.",
                        "Check resolved-case.yaml.");
    }
}
