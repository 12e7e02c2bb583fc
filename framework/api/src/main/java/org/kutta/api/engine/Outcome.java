package org.kutta.api.engine;

import java.nio.file.Path;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.RunRecord;

/**
 * A finished run.
 *
 * @param files what was written to the output folder
 * @param outputDiagnostics what happened while writing them; an error means that something is missing
 */
public record Outcome(RunRecord record, List<Path> files, List<Diagnostic> outputDiagnostics) {
    public Outcome {
        files = List.copyOf(files);
        outputDiagnostics = List.copyOf(outputDiagnostics);
    }
}
