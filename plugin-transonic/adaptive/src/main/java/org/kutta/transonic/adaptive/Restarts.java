package org.kutta.transonic.adaptive;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import org.kutta.api.InputException;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;

/** Finds the stored flow from which a problem starts. */
final class Restarts {
    private Restarts() {}

    /**
     * Returns a checkpoint of this very problem, or else the user's file. What the run offers from other problems is passed over,
     * so that an answer does not depend on the order of a study.
     */
    static Optional<Snapshot> find(Problem problem, Model model, RunContext run) {
        return run.restart()
                .flatMap(Snapshot::read)
                .filter(stored -> Arrays.equals(stored.signature, model.signature(problem)))
                .or(() -> file(problem.options()));
    }

    /** Reads the file that the options name. */
    static Optional<Snapshot> file(Settings options) {
        if (!options.has(Keys.RESTART)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Snapshot.read(Files.readAllBytes(options.file(Keys.RESTART)))
                    .orElseThrow(() -> new InputException(options.fault(
                            Keys.RESTART,
                            "This is not a whole restart file of transonic.adaptive.",
                            "Write one with options.saveRestart."))));
        } catch (IOException e) {
            throw new InputException(options.fault(
                    Keys.RESTART, "The restart file cannot be read: " + e.getMessage(), "Check its permissions."));
        }
    }
}
