package org.kutta.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.kutta.api.validation.DataFiles;

/** Times cases as whole processes, with no cache. */
final class Cases {
    /** SU2 6.2's seconds to settled forces on one AMD EPYC core, without making its mesh: the M6, and an inviscid airfoil. */
    static final double SU2_WING = 64;

    static final double SU2_AIRFOIL = 5.3;
    static final String SU2 = "SU2 6.2 (stated baseline)";

    private Cases() {}

    /** Returns the text of the ONERA M6 at 3.06°, if its section is at hand. */
    static Optional<String> oneraM6(double mach) {
        return Processes.data("wings/onera-m6/profile_M6_streamwise_alongy=0.dat")
                .map(section -> "geometry: {wing: {type: wing, airfoil: " + DataFiles.quoted(section)
                        + ", sections: [{leadingEdge: [0, 0, 0], chord: 0.8059}, {leadingEdge: [0.69068, 1.1963, 0], chord: 0.45292}]}}\n"
                        + "flow: {alpha: 3.06, mach: " + mach + "}\n");
    }

    /** Returns the median seconds of a case that converges. */
    static double seconds(int runs, String text, int threads) throws IOException, InterruptedException {
        return seconds(runs, text, threads, 0);
    }

    /** The same, for a case that is meant to end with a given status. */
    static double seconds(int runs, String text, int threads, int status) throws IOException, InterruptedException {
        List<String> command = List.of(
                Processes.KUTTA,
                "run",
                "case.yaml",
                "--no-cache",
                "--out",
                "out",
                "--threads",
                Integer.toString(threads));
        return Processes.median(runs, command, status, folder -> {
            Files.writeString(folder.resolve("case.yaml"), text);
            return "";
        });
    }
}
