package org.kutta.formats.deck;

import static org.kutta.formats.deck.DeckCase.pairs;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.input.Node;

/** Translates a TranAir deck's grid controls into a cell budget and regions. */
final class TranAirGrid {
    private static final double FEWEST_CELLS = 2000;

    private final Deck deck;

    /** The controls that the last adaptive cycle gives anew, by the name of their region. */
    private final Map<String, Card> renewed = new HashMap<>();

    TranAirGrid(Deck deck) {
        this.deck = deck;
    }

    void addTo(Map<String, Object> options) {
        deck.block("$ada")
                .ifPresentOrElse(
                        block -> options.put("cells", deck.from("$ada", budget(block))),
                        () -> options.put("adapt", false));
        List<Node> regions = new ArrayList<>();
        for (String keyword : List.of("$nre", "$lbo", "$sbo", "$tol")) {
            deck.blocks().stream()
                    .filter(block -> block.keyword().equals(keyword))
                    .forEach(block -> regions(block)
                            .forEach(keys ->
                                    regions.add(Node.of(keys, block.source().at(block.line())))));
        }
        if (!regions.isEmpty()) {
            options.put("regions", regions);
        }
    }

    private int budget(Block block) {
        int cells = 0;
        for (int left = block.next("the cycle count").whole(0, "cycle count", 1, 100); left > 0; left--) {
            cells = block.next("all its cycles").whole(1, "target number of boxes", 1, Integer.MAX_VALUE);
            for (int regions = block.next("the region count").whole(0, "region count", 0, 1000);
                    regions > 0;
                    regions--) {
                Card card = block.next("all its regions");
                renewed.put(card.word(4), card);
            }
        }
        return (int) Math.max(FEWEST_CELLS, cells);
    }

    private List<Map<String, Object>> regions(Block block) {
        List<Map<String, Object>> regions = new ArrayList<>();
        Card first = block.next("its controls");
        List<Vec3> corners = new ArrayList<>();
        switch (block.keyword()) {
            case "$nre" -> {
                for (int left = first.whole(0, "network count", 0, 10_000); left > 0; left--) {
                    Card card = block.next("all its networks");
                    double[] fields = card.numbersAfterWord(3);
                    regions.add(sized(
                            pairs(
                                    "surface",
                                    DeckCase.PART + "." + deck.network(card).name()),
                            fields[1],
                            fields[2]));
                }
            }
            case "$lbo" -> {
                double factor = 0;
                for (int n = 0; n < 8; n++) {
                    double[] corner = block.next("its eight corners").numbers(4);
                    corners.add(Vec3.at(corner, 0));
                    factor += (corner[3] > 0 ? corner[3] : 1) / 8;
                }
                double[] fields = renewed.getOrDefault(first.word(4), first).numbers(4);
                regions.add(sized(around(corners, fields[0]), factor * fields[2], factor * fields[3]));
            }
            case "$sbo" -> {
                double[] xyz = block.values(24, Card.FIELDS, "its eight corners");
                IntStream.range(0, 8).forEach(n -> corners.add(Vec3.at(xyz, n)));
                double[] fields = first.numbers(4);
                double[] x = deck.numbers("$box", 3, 0, 3);
                double step = x[2] > 1 ? (x[1] - x[0]) / (x[2] - 1) : 0;
                regions.add(sized(
                        around(corners, fields[0]), step / Math.pow(2, fields[3]), step / Math.pow(2, fields[2])));
            }
            default -> {
                for (int end = 0; end < 2; end++) {
                    int field = end;
                    corners.add(Vec3.at(
                            IntStream.range(0, 3)
                                    .mapToDouble(axis -> deck.numbers("$box", 3, axis, 2)[field])
                                    .toArray(),
                            0));
                }
                double[] fields = first.numbers(4);
                Vec3 extent = corners.get(1).minus(corners.get(0));
                boolean hasBox = extent.x() > 0 && extent.y() > 0 && extent.z() > 0;
                regions.add(
                        sized(hasBox ? around(corners, fields[0]) : pairs("weight", fields[0]), fields[2], fields[3]));
            }
        }
        return regions;
    }

    private static Map<String, Object> around(List<Vec3> corners, double weight) {
        DoubleSummaryStatistics x = corners.stream().mapToDouble(Vec3::x).summaryStatistics();
        DoubleSummaryStatistics y = corners.stream().mapToDouble(Vec3::y).summaryStatistics();
        DoubleSummaryStatistics z = corners.stream().mapToDouble(Vec3::z).summaryStatistics();
        return pairs(
                "from",
                new Vec3(x.getMin(), y.getMin(), z.getMin()),
                "to",
                new Vec3(x.getMax(), y.getMax(), z.getMax()),
                "weight",
                weight);
    }

    private static Map<String, Object> sized(Map<String, Object> region, double least, double most) {
        if (least > 0) {
            region.put("minSize", least);
        }
        if (most > 0) {
            region.put("maxSize", most);
        }
        return region;
    }
}
