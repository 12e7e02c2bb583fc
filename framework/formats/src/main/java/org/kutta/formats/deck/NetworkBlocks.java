package org.kutta.formats.deck;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.Spelling;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;
import org.kutta.formats.text.Names;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Source;

/** Reads the blocks that give or generate networks. */
final class NetworkBlocks {
    static final int MOST_NETWORKS = 10_000;
    private static final int MOST_POINTS = 2_000_000;
    private static final int MOST_PER_EDGE = 100_000;
    private static final int GENERAL = 30;

    private final Source source;
    private final Vec3 compressibilityAxis;
    private final List<DeckNetwork> networks = new ArrayList<>();
    private final Names names;
    private long points;

    NetworkBlocks(Source source, Vec3 compressibilityAxis, List<DeckNetwork> earlier) {
        this.source = source;
        names = new Names(source);
        earlier.forEach(network -> names.unique(network.name(), network.line()));
        networks.addAll(earlier);
        this.compressibilityAxis = compressibilityAxis;
    }

    List<DeckNetwork> networks() {
        return networks;
    }

    void read(Block block) {
        int count = block.next("the network count").whole(0, "network count", 1, MOST_NETWORKS);
        Card type = block.next("the network type");
        int kt = type.whole(0, "network type kt", 1, GENERAL);
        double[] flags = type.numbers(Card.FIELDS);
        if (kt == 10 || kt == 16 || (kt > 21 && kt < GENERAL)) {
            throw source.fault(type.line(), "A502 has no network type kt = " + kt + ".", "A solid wall is kt = 1.");
        }
        if (flags[5] != 0) {
            throw source.fault(
                    type.line(), "Mesh refinement (dnsmsh) is not supported.", "Give the refined points in $points.");
        }
        if (kt == GENERAL) {
            block.next("the boundary condition's options");
        }
        for (int i = 0; i < count; i++) {
            Card first = block.next("network " + (i + 1) + " of its " + count);
            String name = name(first);
            PointGrid given = grid(block, first, "all points of " + Source.quote(name));
            PointGrid grid = flags[4] == 1 ? transposed(given) : given;
            List<Card> fluxes = new ArrayList<>();
            boolean hasFluxes = kt == 4 || kt == 9 || kt == 14 || ((kt == 2 || kt == 12) && flags[1] == 1);
            while (hasFluxes && fluxes.size() < grid.panels()) {
                fluxes.add(block.next("each panel of " + Source.quote(name) + " has its flux"));
            }
            networks.add(new DeckNetwork(name, type.line(), kt, (int) flags[1], grid, fluxes));
        }
        while (kt != GENERAL && block.hasNext()) {
            passOver(block.next(""), block);
        }
    }

    /** Returns a name that no other network has, from a network's first card. */
    String name(Card first) {
        return names.unique(first.name(), first.line());
    }

    void passOver(Card extra, Block block) {
        if (!Double.isNaN(Numbers.parse(extra.firstWord().get(1)))) {
            throw extra.source()
                    .fault(
                            extra.line(),
                            "The " + block.keyword() + " block of line " + block.line()
                                    + " has more lines than it declares.",
                            "Check its network, row and column counts.");
        }
        source.note(extra.line(), "Text after a block's data was passed over.");
    }

    PointGrid grid(Block block, Card first, String what) {
        return switch (block.keyword()) {
            case "$tra" -> trailingWake(first);
            case "$cir" -> circularSections(block, first, what);
            case "$qua" -> quadrilateral(block, first, what);
            default -> listedPoints(block, first, what);
        };
    }

    private void reserve(Card card, int rows, int columns) {
        points += (long) rows * columns;
        if (points > MOST_POINTS) {
            throw source.fault(card.line(), "The deck has more than two million points.", "Check the counts.");
        }
    }

    private PointGrid listedPoints(Block block, Card size, String what) {
        int rows = size.whole(0, "row count", 2, MOST_PER_EDGE);
        int columns = size.whole(1, "column count", 2, MOST_PER_EDGE);
        reserve(size, rows, columns);
        double[][] xyz = new double[columns][];
        for (int column = 0; column < columns; column++) {
            xyz[column] = block.values(3 * rows, Card.FIELDS, what);
        }
        return new PointGrid(rows, columns, (row, column) -> Vec3.at(xyz[column], row));
    }

    /** Edges 1 and 3 are the first and last rows; 4 and 2 are the first and last columns. */
    private PointGrid trailingWake(Card card) {
        PointGrid parent = named(card, "The wake trails from ").grid();
        double[] fields = card.numbersAfterWord(3);
        if (!Numbers.isWhole(fields[0], 1, 4)) {
            throw source.fault(card.line(), "The wake's edge is not 1, 2, 3 or 4.", "Give it in columns 11 to 20.");
        }
        int edge = (int) fields[0];
        Vec3 direction = fields[2] == 1 ? compressibilityAxis : Vec3.X;
        int columns = edge % 2 == 1 ? parent.columns() : parent.rows();
        reserve(card, 2, columns);
        return new PointGrid(2, columns, (row, column) -> {
            Vec3 start = edge % 2 == 1
                    ? parent.point(edge == 1 ? 0 : parent.rows() - 1, column)
                    : parent.point(column, edge == 4 ? 0 : parent.columns() - 1);
            if (start.x() >= fields[1]) {
                throw source.fault(
                        card.line(),
                        "The wake ends at x = " + Diagnostic.number(fields[1]) + ", ahead of its start at " + start
                                + ".",
                        "Give an end well downstream in columns 21 to 30.");
            }
            return row == 0 ? start : start.plus((fields[1] - start.x()) / direction.x(), direction);
        });
    }

    DeckNetwork named(Card card, String use) {
        List<String> spellings = card.firstWord();
        for (boolean exact : new boolean[] {true, false}) {
            for (DeckNetwork network : networks) {
                for (String name : spellings) {
                    if (exact ? network.name().equals(name) : network.name().equalsIgnoreCase(name)) {
                        return network;
                    }
                }
            }
        }
        for (String word : spellings) {
            double number = Numbers.parse(word.replace(',', '.'));
            if (Numbers.isWhole(number, 1, networks.size())) {
                return networks.get((int) number - 1);
            }
        }
        throw source.fault(
                card.line(),
                use + Source.quote(spellings.get(1)) + ", but no network above is called that.",
                Spelling.suggest(
                        spellings.get(1),
                        networks.stream().map(DeckNetwork::name).toList()));
    }

    /** Rows are stations (x, radius, and optionally the centre's height); columns are angles from y towards z. */
    private PointGrid circularSections(Block block, Card first, String what) {
        int rows = block.next(what).whole(0, "station count", 2, MOST_PER_EDGE);
        double[] stations = block.values(2 * rows, Card.FIELDS, what);
        double[] heights = first.numbers(1)[0] > 0 ? block.values(rows, Card.FIELDS, what) : new double[rows];
        double[] angles = countedValues(block, what);
        reserve(first, rows, angles.length);
        return new PointGrid(rows, angles.length, (row, column) -> {
            double angle = Math.toRadians(angles[column]);
            double radius = stations[2 * row + 1];
            double across = Math.abs(angles[column] % 180) == 90 ? 0 : Math.cos(angle);
            return new Vec3(stations[2 * row], radius * across, heights[row] + radius * Math.sin(angle));
        });
    }

    /** Rows are fractions of the way from corner 1 to 4, and columns from corner 1 to 2. */
    private PointGrid quadrilateral(Block block, Card first, String what) {
        double[] front = first.numbers(Card.FIELDS);
        double[] back = block.next(what).numbers(Card.FIELDS);
        double[] rows = countedValues(block, what);
        double[] columns = countedValues(block, what);
        reserve(first, rows.length, columns.length);
        return new PointGrid(
                rows.length,
                columns.length,
                (row, column) -> Vec3.at(front, 0)
                        .towards(Vec3.at(front, 1), columns[column])
                        .towards(Vec3.at(back, 1).towards(Vec3.at(back, 0), columns[column]), rows[row]));
    }

    private static double[] countedValues(Block block, String what) {
        return block.values(block.next(what).whole(0, "point count", 2, MOST_PER_EDGE), Card.FIELDS, what);
    }

    static PointGrid transposed(PointGrid grid) {
        return new PointGrid(grid.columns(), grid.rows(), (across, along) -> grid.point(along, across));
    }
}
