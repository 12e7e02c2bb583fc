package org.kutta.formats.deck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Node;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;

/** A deck's blocks and the geometry that they describe. */
final class Deck {
    static final String TITLE = "a PAN AIR A502 or TranAir deck (.inp), or LaWGS with its control file (.aux)";

    private final Source source;
    private final List<Block> blocks;
    private final List<DeckNetwork> given;
    private final double[] symmetry;
    private final NetworkBlocks reader;
    private final boolean isTranAir;

    Deck(Path file, byte[] content, ReadContext context) {
        source = new Source(file, context);
        Text text = Text.read(source, content);
        Optional<AuxFile> aux = Optional.of(text)
                .filter(unused -> AuxFile.recognises(file, content) > Block.recognises(file, content))
                .map(lines -> new AuxFile(source, lines, context));
        blocks = aux.map(AuxFile::blocks).orElseGet(() -> Block.split(text, context));
        isTranAir = blocks.stream().anyMatch(block -> Block.TRANAIR.contains(block.keyword()))
                || source.stem().toLowerCase(Locale.ROOT).endsWith(".i");
        symmetry = numbers("$sym", 1, 0, 2);
        reader = new NetworkBlocks(
                source,
                isTranAir ? Vec3.X : compressibilityAxis(),
                aux.map(AuxFile::networks).orElse(List.of()));
        for (Block block : blocks) {
            if (isTranAir && TranAirNetworks.KEYWORDS.contains(block.keyword())) {
                new TranAirNetworks(reader).read(block);
                continue;
            }
            switch (block.keyword()) {
                case "$poi", "$tra", "$cir", "$qua" -> reader.read(block);
                case "$got", "$ell", "$cam", "$rea" ->
                    throw source.fault(
                            block.line(),
                            "The geometry generator " + block.keyword() + " is not supported.",
                            "Give the finished networks in $points blocks.");
                default -> {}
            }
        }
        given = isTranAir ? TranAirNetworks.joined(reader.networks(), abutmentTolerance()) : reader.networks();
        if (given.isEmpty()) {
            throw source.fault(0, "The deck has no networks.", "Add a $points block.");
        }
    }

    static int recognises(Path file, byte[] content) {
        return Math.max(Block.recognises(file, content), AuxFile.recognises(file, content));
    }

    /** Returns a value that points at its block, so that later faults name a line of the deck. */
    Node from(String keyword, Object value) {
        return Node.of(value, source.at(block(keyword).map(Block::line).orElse(0)));
    }

    /** Returns the network that a card's first field names or numbers. */
    DeckNetwork network(Card card) {
        return reader.named(card, "The block names ");
    }

    boolean isTranAir() {
        return isTranAir;
    }

    /** Returns the largest gap that {@code $eat} and {@code $pea} allow between edges that abut. */
    double abutmentTolerance() {
        double largest = Math.abs(numbers("$eat", 1, 0, 1)[0]);
        for (Block block : blocks) {
            if (block.keyword().equals("$pea")) {
                largest = Math.max(largest, largestTolerance(block.rewound()));
            }
        }
        return largest;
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

    Source source() {
        return source;
    }

    List<Block> blocks() {
        return blocks;
    }

    /** Returns the last block of a kind, which is the one that counts. */
    Optional<Block> block(String keyword) {
        Block last = null;
        for (Block block : blocks) {
            if (block.keyword().equals(keyword)
                    || (keyword.equals("$yaw") && block.keyword().equals("$sid"))) {
                last = block;
            }
        }
        return Optional.ofNullable(last);
    }

    /** Returns the first fields of one card of a block of known length, or zeros if there is no such block. */
    double[] numbers(String keyword, int cards, int card, int fields) {
        Optional<Block> block = block(keyword);
        return block.isEmpty()
                ? new double[fields]
                : block.get().fixed(cards).get(card).numbers(fields);
    }

    private Vec3 compressibilityAxis() {
        double alpha = Math.toRadians(numbers("$ang", 2, 0, 1)[0]);
        double beta = Math.toRadians(numbers("$yaw", 2, 0, 1)[0]);
        return new Vec3(Math.cos(alpha) * Math.cos(beta), -Math.cos(alpha) * Math.sin(beta), Math.sin(alpha));
    }

    /** Returns the networks, followed by their images if z = 0 is a plane of symmetry. */
    List<DeckNetwork> networks() {
        List<DeckNetwork> all = new ArrayList<>(given);
        for (int i = 0; symmetry[1] > 0 && i < given.size(); i++) {
            given.get(i).image().ifPresent(all::add);
        }
        return all;
    }

    SurfaceModel surface() {
        boolean[] loaded = loaded();
        List<Network> networks = new ArrayList<>();
        List<Network> images = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            networks.add(network(given.get(i), loaded[i]));
            Optional<DeckNetwork> image = symmetry[1] > 0 ? given.get(i).image() : Optional.empty();
            if (image.isPresent()) {
                images.add(network(image.get(), loaded[i]));
            }
        }
        networks.addAll(images);
        // TranAir's sampling surfaces become points of its case, and are no part of the shape.
        given.stream()
                .filter(network -> isTranAir && network.kt() == 6)
                .forEach(sample -> networks.removeIf(network ->
                        List.of(sample.name(), sample.name() + "-image").contains(network.name())));
        return new SurfaceModel(networks, List.of(), symmetry[0] != 0);
    }

    private static Network network(DeckNetwork network, boolean loaded) {
        Network.Role role = network.role();
        return new Network(network.name(), "", network.name(), role, network.grid(), loaded && !role.isWake());
    }

    /** Walls count in the loads, unless a {@code *net} list under {@code $for} says otherwise. */
    private boolean[] loaded() {
        boolean[] loaded = new boolean[given.size()];
        for (int i = 0; i < loaded.length; i++) {
            loaded[i] = Set.of(1, 2, 11, 12).contains(given.get(i).kt());
        }
        Block forces = block("$for").orElse(null);
        while (forces != null && forces.hasNext()) {
            if (forces.next("").keyword().equals("*net")) {
                if (isTranAir) {
                    TranAirNetworks.choose(forces, reader, loaded);
                } else {
                    choose(forces, loaded);
                }
            }
        }
        return loaded;
    }

    /** A positive count adds networks and a negative one removes them; the second field drops the default choice. */
    private void choose(Block forces, boolean[] loaded) {
        Card header = forces.next("the network count");
        int count = header.whole(0, "network count", -loaded.length, loaded.length);
        if (header.numbers(2)[1] != 0) {
            Arrays.fill(loaded, count <= 0);
        }
        for (int i = 0; i < Math.abs(count); i++) {
            Card card = forces.next("all its networks");
            int number = Math.abs(card.whole(0, "network number", -loaded.length, loaded.length));
            if (number > 0) {
                loaded[number - 1] = count > 0;
            }
        }
    }
}
