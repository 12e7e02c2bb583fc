package org.kutta.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Whole runs of PAN AIR decks beside A502, whose program {@code KUTTA_PEER_A502} names. */
public final class PanelDecks implements Benchmark {
    private static final int RUNS = 3;

    /** A deck, and A502's seconds for it on one AMD EPYC core, for when the program is not at hand. */
    private record Deck(String name, double statedSeconds) {}

    @Override
    public String name() {
        return "panel";
    }

    @Override
    public List<Row> run() throws IOException, InterruptedException {
        List<Row> rows = new ArrayList<>();
        for (Deck deck : List.of(
                new Deck("timing/wing-4140.inp", 10.9),
                new Deck("timing/wing-8036.inp", 57.7),
                new Deck("pypanair/agardb/a502.in", 5.5))) {
            Optional<Path> file = Processes.data("panel/" + deck.name());
            if (file.isPresent()) {
                rows.add(compare(deck, file.get()));
            }
        }
        return rows;
    }

    private static Row compare(Deck deck, Path file) throws IOException, InterruptedException {
        String work = "`" + deck.name() + "`, whole process";
        double seconds = Processes.median(
                RUNS, List.of(Processes.KUTTA, "run", file.toString(), "--no-cache", "--out", "out"), folder -> "");
        String peer = System.getenv("KUTTA_PEER_A502");
        if (peer == null) {
            return new Row(work, seconds, "A502 (stated baseline)", deck.statedSeconds());
        }
        Processes.Setup askedForTheDeck =
                folder -> Files.copy(file, folder.resolve("deck.inp")).getFileName() + "\n";
        return new Row(
                work,
                seconds,
                "A502",
                Processes.median(1, List.of(Path.of(peer).toAbsolutePath().toString()), askedForTheDeck));
    }
}
