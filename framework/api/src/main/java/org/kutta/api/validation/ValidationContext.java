package org.kutta.api.validation;

import java.nio.file.Path;
import java.util.List;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.osgi.annotation.versioning.ProviderType;

/** Runs cases as a user would. A run that does not converge fails the validation case. */
@ProviderType
public interface ValidationContext {
    /** Returns a file of public data. If the data folder is absent, the case ends here and is reported as skipped. */
    Path data(String relativePath);

    /** Adds a figure to the case's place in the report. */
    void show(Figure figure);

    /** Writes a file that lasts until the validation case ends, and returns its path, quoted for YAML. */
    String file(String name, String content);

    /** Runs a case given as YAML text, and returns one result per point. */
    List<Result> run(String caseText);

    /** Runs a case file or deck, and returns one result per point. */
    List<Result> run(Path caseFile);

    /** Runs a case given as YAML text, and returns all of its record, as is needed to look at an optimization. */
    RunRecord record(String caseText);

    /** The same, for a case that may end in any status without failing the validation case. */
    RunRecord attempt(String caseText);
}
