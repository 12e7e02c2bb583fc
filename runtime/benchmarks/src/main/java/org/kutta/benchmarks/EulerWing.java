package org.kutta.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The ONERA M6 wing by {@code euler.multiblock}, from its planform to settled forces. The peer is SU2 6.2, whose stated time on
 * one AMD EPYC core leaves out making its mesh. The other rows compare Kutta with itself.
 */
public final class EulerWing implements Benchmark {

    /** Ten times the cells. */
    private static final double TENFOLD = Math.cbrt(10);

    private static final double MEDIUM_CELLS = 160 * 40 * 48;
    private static final double TENFOLD_CELLS = 344 * 88 * 104;

    @Override
    public String name() {
        return "euler";
    }

    @Override
    public List<Row> run() throws IOException, InterruptedException {
        Optional<String> text = Cases.oneraM6(0.8395);
        if (text.isEmpty()) {
            return List.of();
        }
        String wing = text.get();
        double two = seconds(3, wing, "", 2, 0);
        double one = seconds(3, wing, "", 1, 0);
        double cycle = cycle(wing, 1, 60, 2);
        return List.of(
                new Row("M6, 307,200 cells, whole process", two, Cases.SU2, Cases.SU2_WING),
                new Row("The same", two, "one thread", one),
                new Row("One cycle of it", cycle, "one thread", cycle(wing, 1, 60, 1)),
                new Row(
                        "A cycle of a million cells, on 3.1 million",
                        cycle(wing, TENFOLD, 20, 2) * 1e6 / TENFOLD_CELLS,
                        "on 307,200",
                        cycle * 1e6 / MEDIUM_CELLS));
    }

    /** Returns the time of a cycle, from two runs that stop short at different counts. */
    private static double cycle(String wing, double refinement, int cycles, int threads)
            throws IOException, InterruptedException {
        String options = "tolerance: 1e-11, refinement: " + refinement + ", maxCycles: ";
        int notConverged = 3;
        return (seconds(1, wing, options + (2 + cycles), threads, notConverged)
                        - seconds(1, wing, options + 2, threads, notConverged))
                / cycles;
    }

    private static double seconds(int runs, String wing, String options, int threads, int status)
            throws IOException, InterruptedException {
        return Cases.seconds(runs, wing + "method: euler.multiblock\noptions: {" + options + "}", threads, status);
    }
}
