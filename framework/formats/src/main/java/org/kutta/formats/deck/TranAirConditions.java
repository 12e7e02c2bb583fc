package org.kutta.formats.deck;

import static org.kutta.formats.deck.DeckCase.pairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.kutta.api.Spelling;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.input.Node;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Source;

/** Translates the types of a TranAir deck's networks, and its materials, into boundary conditions. */
final class TranAirConditions {
    /** The materials that every deck has, before those of {@code $mat}. */
    private static final List<String> STANDARD = List.of("freestream", "stagnation");

    private final Deck deck;
    private final Vec3 stream;

    TranAirConditions(Deck deck, Vec3 stream) {
        this.deck = deck;
        this.stream = stream;
    }

    /** Returns the conditions by their keys in the case. */
    Map<String, Node> build() {
        Map<String, Node> conditions = new LinkedHashMap<>();
        for (DeckNetwork network : deck.networks()) {
            condition(network)
                    .ifPresent(keys -> conditions.put(
                            key(network),
                            Node.of(keys, network.fluxes().get(0).source().at(network.line()))));
        }
        deck.block("$the").ifPresent(block -> addExhausts(block, conditions));
        return conditions;
    }

    private Optional<Map<String, Object>> condition(DeckNetwork network) {
        if (network.kt() == 19) {
            deck.source()
                    .warn(
                            0,
                            "Design wakes (kt = 19) keep their trailing edge's jump, unless they part two kinds of air.",
                            "Give them as kt = 18 to silence this.");
        }
        return Optional.ofNullable(
                switch (network.kt()) {
                    case 2 -> network.variant() == 0 ? null : thinWall(network);
                    case 4 ->
                        pairs(
                                "type",
                                "transpiration",
                                "normalFlow",
                                uniform(network, 0) + stream.dot(normal(network.grid())));
                    case 9 -> pairs("type", "transpiration", "normalFlow", uniform(network, 0));
                    case 10 ->
                        pairs(
                                "type",
                                "porous-wall",
                                "permeability",
                                uniform(network, 1),
                                "normalFlow",
                                uniform(network, 0));
                    case 22 -> pairs("type", "pressure", "cp", uniform(network, 0));
                    default -> null;
                });
    }

    /** Options 1 to 3 give the difference and the sum of the two sides' fluxes, and 4 to 6 the fluxes themselves. */
    private static Map<String, Object> thinWall(DeckNetwork network) {
        List<double[]> sides =
                network.fluxes().stream().map(card -> card.numbers(2)).toList();
        boolean isBySide = network.variant() >= 4;
        return pairs(
                "type", "thin-wall",
                "thickness",
                        sides.stream()
                                .map(bet -> isBySide ? bet[0] - bet[1] : bet[0])
                                .toList(),
                "camber",
                        sides.stream()
                                .map(bet -> 0.5 * (isBySide ? bet[0] + bet[1] : bet[1]))
                                .toList());
    }

    private static double uniform(DeckNetwork network, int field) {
        Card first = network.fluxes().get(0);
        if (network.fluxes().stream()
                        .mapToDouble(card -> card.numbers(2)[field])
                        .distinct()
                        .count()
                > 1) {
            throw first.source()
                    .fault(
                            first.line(),
                            "The condition of " + Source.quote(network.name())
                                    + " varies from panel to panel, which only a thin surface's may.",
                            "Divide it into networks that each have one value.");
        }
        return first.numbers(2)[field];
    }

    private static Vec3 normal(PointGrid grid) {
        Vec3 sum = Vec3.ZERO;
        for (int panel = 0; panel < grid.panels(); panel++) {
            int row = panel % (grid.rows() - 1);
            int column = panel / (grid.rows() - 1);
            sum = sum.plus(grid.point(row, column + 1)
                    .minus(grid.point(row + 1, column))
                    .cross(grid.point(row + 1, column + 1).minus(grid.point(row, column))));
        }
        return sum.unit();
    }

    /** The solver spreads each jet from its base, so of the surfaces listed only the bases need a condition. */
    private void addExhausts(Block block, Map<String, Node> conditions) {
        List<Card> materials = new ArrayList<>();
        deck.block("$mat").ifPresent(list -> {
            for (int left = list.next("the material count").whole(0, "material count", 0, 100); left > 0; left--) {
                materials.add(list.next("all its materials"));
            }
        });
        List<String> names = Stream.concat(STANDARD.stream(), materials.stream().map(card -> card.word(4)))
                .toList();
        Set<Integer> withoutBase = new TreeSet<>();
        Set<Integer> placed = new HashSet<>(Set.of(0, 1));
        for (int left = block.next("the network count").whole(0, "network count", 0, 10_000); left > 0; left--) {
            Card card = block.next("all its networks");
            DeckNetwork base = deck.network(card);
            int upper = material(card, 1, names);
            withoutBase.addAll(List.of(upper, material(card, 2, names)));
            if (base.kt() == 5 && upper >= STANDARD.size()) {
                Card material = materials.get(upper - STANDARD.size());
                double[] ratios = material.numbers(2);
                Node exhaust = Node.of(
                        pairs("type", "exhaust", "totalPressureRatio", ratios[0], "totalTemperatureRatio", ratios[1]),
                        material.source().at(material.line()));
                deck.networks().stream()
                        .filter(other ->
                                List.of(base.name(), base.name() + "-image").contains(other.name()))
                        .forEach(other -> conditions.put(key(other), exhaust));
                placed.add(upper);
            }
        }
        withoutBase.removeAll(placed);
        if (!withoutBase.isEmpty()) {
            throw block.source()
                    .fault(
                            block.line(),
                            "$the gives material " + (Collections.min(withoutBase) + 1) + " to no base.",
                            "List the kt = 5 network that the jet leaves.");
        }
    }

    /** Returns the index of the material that a field names or numbers. A blank is the free stream. */
    private static int material(Card card, int field, List<String> names) {
        List<String> words = Fields.split(card.text().toLowerCase(Locale.ROOT), false);
        String word = words.size() == 3 ? words.get(field) : card.word(field);
        double number = word.isEmpty() ? 1 : Numbers.parse(word);
        int index = Numbers.isWhole(number, 1, names.size()) ? (int) number - 1 : names.indexOf(word);
        if (index < 0) {
            throw card.source()
                    .fault(
                            card.line(),
                            "There is no material " + Source.quote(word) + ".",
                            Spelling.suggest(word, names));
        }
        return index;
    }

    private static String key(DeckNetwork network) {
        return DeckCase.PART + "." + network.name();
    }
}
