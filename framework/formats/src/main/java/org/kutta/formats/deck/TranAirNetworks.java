package org.kutta.formats.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.formats.text.Source;

/**
 * Reads TranAir's networks (NASA CR-4349, section 4-6). Each one's {@link DeckNetwork#fluxes} holds a card for every panel, with the
 * right sides of its two conditions. A porous wall's second is its constant R.
 */
final class TranAirNetworks {
    static final List<String> KEYWORDS = List.of("$poi", "$tra", "$cir", "$qua", "$rea");

    private static final Set<Integer> TYPES = Set.of(1, 2, 4, 5, 6, 9, 10, 14, 16, 18, 19, 20, 22, 23);

    private final NetworkBlocks reader;

    TranAirNetworks(NetworkBlocks reader) {
        this.reader = reader;
    }

    void read(Block block) {
        if (block.keyword().equals("$rea")) {
            for (int left = block.next("the count").whole(0, "operation count", 0, 10_000); left > 0; left--) {
                rearrange(block);
            }
            return;
        }
        int count = block.next("the network count").whole(0, "network count", 1, NetworkBlocks.MOST_NETWORKS);
        Card type = block.next("the network type");
        int kt = type.whole(0, "network type kt", 1, 30);
        if (!TYPES.contains(kt)) {
            throw fault(
                    type,
                    "TranAir's network type kt = " + kt + " is not supported.",
                    "Use one of " + new TreeSet<>(TYPES) + ".");
        }
        for (int n = 0; n < count; n++) {
            reader.networks().add(network(block, type, kt, block.next("network " + (n + 1) + " of its " + count)));
        }
        while (block.hasNext()) {
            reader.passOver(block.next(""), block);
        }
    }

    private DeckNetwork network(Block block, Card type, int kt, Card first) {
        double[] flags = type.numbers(Card.FIELDS);
        String name = reader.name(first);
        PointGrid given = reader.grid(block, first, "all points of " + Source.quote(name));
        if (flags[5] != 0) {
            block.next("the densing of " + Source.quote(name));
            type.source()
                    .note(
                            type.line(),
                            "Densing and thinning (dnsm) were passed over: the cells do not depend on the panels.");
        }
        int option = (int) flags[1];
        if (((kt == 22 || kt == 23) && Math.abs(option) != (kt == 22 ? 1 : 4))
                || (kt == 23 && (option > 0 || flags[2] != -4))) {
            throw fault(
                    type,
                    "These options of kt = " + kt + " are not supported.",
                    "kt = 22 takes the upper side's Cp (1 or -1), and kt = 23 a plume with no jump of Cp or flux (-4 and -4).");
        }
        boolean hasFirst = kt == 4
                || kt == 9
                || (kt == 2 && Set.of(1, 3, 4, 6).contains(option))
                || (kt == 10 && flags[2] > 0)
                || (kt == 22 && option > 0);
        double[][] firsts = values(block, type, given, hasFirst);
        double[][] seconds =
                values(block, type, given, kt == 2 && Set.of(2, 3, 5, 6).contains(option));
        boolean isSwitched = flags[4] == 1;
        PointGrid grid = isSwitched ? NetworkBlocks.transposed(given) : given;
        List<Card> cards = new ArrayList<>();
        for (int panel = 0; panel < grid.panels() && Set.of(2, 4, 9, 10, 22).contains(kt); panel++) {
            int row = panel % (grid.rows() - 1);
            int column = panel / (grid.rows() - 1);
            int i = isSwitched ? row : column;
            int j = isSwitched ? column : row;
            cards.add(Card.of(type.source(), type.line(), List.of(firsts[i][j], kt == 10 ? flags[1] : seconds[i][j])));
        }
        // The wakes that convect explicitly are, in steady flow, the standard ones.
        int standard = kt == 14 || kt == 23 ? 18 : kt == 16 ? 20 : kt;
        return new DeckNetwork(name, type.line(), standard, kt == 2 ? option : 0, grid, cards);
    }

    /** Returns a right side by column and row of the panels. It may be given at their centres or corners, and column by column. */
    private static double[][] values(Block block, Card type, PointGrid grid, boolean isGiven) {
        double[][] values = new double[grid.columns() - 1][grid.rows() - 1];
        if (!isGiven) {
            return values;
        }
        int form = type.whole(3, "form of the right side (lrhsc)", 0, 5);
        int corner = form % 2;
        int rows = grid.rows() - 1 + corner;
        int columns = grid.columns() - 1 + corner;
        double[] read = IntStream.range(0, form >= 4 ? columns : 1)
                .mapToObj(n ->
                        block.values(form >= 4 ? rows : rows * columns, Card.FIELDS, "all values of its condition"))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        for (int column = 0; column < values.length; column++) {
            int left = column * rows;
            int right = left + corner * rows;
            Arrays.setAll(
                    values[column],
                    row -> 0.25
                            * ((read[left + row] + read[left + row + corner])
                                    + (read[right + row] + read[right + row + corner])));
        }
        return values;
    }

    private void rearrange(Block block) {
        int operation = block.next("all its operations").whole(0, "operation ntr", 1, 4);
        Card range = block.next("the networks of an operation");
        List<DeckNetwork> networks = reader.networks();
        int first = networks.indexOf(reader.named(range, "$rea names "));
        Card rest = new Card(
                range.source(),
                range.line(),
                range.text()
                        .strip()
                        .substring(range.firstWord().get(1).length())
                        .strip(),
                range.decimalMark());
        int last = rest.text().isEmpty() ? first : networks.indexOf(reader.named(rest, "$rea names "));
        double[] v = block.next("the numbers of an operation").numbers(Card.FIELDS);
        Vec3 a = Vec3.at(v, 0);
        UnaryOperator<Vec3> move = switch (operation) {
            case 1 -> {
                Vec3 turn = Vec3.at(v, 1)
                        .minus(a)
                        .unit()
                        .times(Math.toRadians(block.next("the angle").numbers(1)[0]));
                yield point -> a.plus(point.minus(a).rotated(turn));
            }
            case 2 -> turns(v, Vec3.at(block.next("the centre").numbers(3), 0));
            case 3 -> point -> new Vec3(point.x() * a.x(), point.y() * a.y(), point.z() * a.z());
            default -> a::plus;
        };
        for (int n = first; n <= last; n++) {
            DeckNetwork old = networks.get(n);
            networks.set(
                    n,
                    new DeckNetwork(
                            old.name(),
                            old.line(),
                            old.kt(),
                            old.variant(),
                            old.grid().map(move),
                            old.fluxes()));
        }
    }

    /** Turns by three angles about x, y and z, in the order that the next three fields give. */
    private static UnaryOperator<Vec3> turns(double[] fields, Vec3 centre) {
        return point -> {
            Vec3 offset = point.minus(centre);
            for (int n = 0; n < 3; n++) {
                int axis = fields[3] == 0 ? n : (int) fields[3 + n] - 1;
                if (axis >= 0 && axis < 3) {
                    offset = offset.rotated(
                            List.of(Vec3.X, Vec3.Y, Vec3.Z).get(axis).times(Math.toRadians(fields[axis])));
                }
            }
            return centre.plus(offset);
        };
    }

    /** Moves points of the networks' edges onto earlier ones within a tolerance, and marks the wakes that leave a base's rim. */
    static List<DeckNetwork> joined(List<DeckNetwork> networks, double tolerance) {
        NavigableMap<Double, List<Vec3>> known = new TreeMap<>();
        List<PointGrid> grids = new ArrayList<>();
        Set<Vec3> rims = new HashSet<>();
        for (DeckNetwork network : networks) {
            PointGrid grid = network.grid();
            PointGrid moved = new PointGrid(
                    grid.rows(),
                    grid.columns(),
                    (row, column) ->
                            network.kt() != 6 && (row % (grid.rows() - 1) == 0 || column % (grid.columns() - 1) == 0)
                                    ? snapped(grid.point(row, column), known, tolerance)
                                    : grid.point(row, column));
            grids.add(moved);
            rims.addAll(network.kt() == 5 ? moved.points() : List.of());
        }
        return IntStream.range(0, networks.size())
                .mapToObj(n -> {
                    DeckNetwork network = networks.get(n);
                    PointGrid grid = grids.get(n);
                    boolean leavesBase = network.role() == Network.Role.WAKE
                            && IntStream.range(0, grid.columns())
                                    .allMatch(column -> rims.contains(grid.point(0, column)));
                    return new DeckNetwork(
                            network.name(),
                            network.line(),
                            network.kt(),
                            leavesBase ? 1 : network.variant(),
                            grid,
                            network.fluxes());
                })
                .toList();
    }

    private static Vec3 snapped(Vec3 given, NavigableMap<Double, List<Vec3>> known, double tolerance) {
        Vec3 point = Math.abs(given.y()) <= tolerance ? new Vec3(given.x(), 0, given.z()) : given;
        double key = point.dot(new Vec3(1, 2, 3).unit());
        Optional<Vec3> near = known.subMap(key - tolerance, true, key + tolerance, true).values().stream()
                .flatMap(List::stream)
                .filter(other -> other.distance(point) <= tolerance)
                .min(Comparator.comparingDouble(point::distance));
        if (near.isEmpty()) {
            known.computeIfAbsent(key, added -> new ArrayList<>()).add(point);
        }
        return near.orElse(point);
    }

    /** Reads the networks that count in the loads: a base set, and names or numbers to add or, with a minus sign, to remove. */
    static void choose(Block forces, NetworkBlocks reader, boolean[] loaded) {
        Card header = forces.next("the network count");
        int count = header.whole(0, "network count", 0, loaded.length);
        int base = header.whole(1, "base set idflt", 0, 2);
        if (base > 0) {
            Arrays.fill(loaded, base == 1);
        }
        for (int n = 0; n < count; n++) {
            Card card = forces.next("all its networks");
            String text = card.text().strip();
            Card plain = new Card(card.source(), card.line(), text.replaceFirst("^-", ""), card.decimalMark());
            loaded[reader.networks().indexOf(reader.named(plain, "$for names "))] = !text.startsWith("-");
        }
    }

    private static InputException fault(Card card, String cause, String remedy) {
        return card.source().fault(card.line(), cause, remedy);
    }
}
