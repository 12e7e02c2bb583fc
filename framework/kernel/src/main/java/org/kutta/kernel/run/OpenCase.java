package org.kutta.kernel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Request;
import org.kutta.api.input.Node;
import org.kutta.api.result.Status;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.registry.Providers;

/**
 * A case file that has been read for a run or a check.
 *
 * @param findings what concerns the file as a whole
 */
record OpenCase(CaseFile file, Workspace workspace, Planner planner, Findings findings) {
    /** The statuses that a run takes from its points, worst first. */
    private static final List<Status> SEVERITY =
            List.of(Status.CANCELLED, Status.FAILED, Status.UNSUPPORTED, Status.NOT_CONVERGED, Status.CONVERGED);

    /** Reads the case. If the file as a whole has faults, it throws them together with those of the first point. */
    static OpenCase read(Request request, Providers providers, Monitor monitor) {
        Sources sources = new Sources(request.file(), providers);
        Findings findings = new Findings();
        CaseFile file;
        try {
            file = CaseFile.read(request, sources, findings);
        } catch (InputException e) {
            findings.add(e, new Origin(request.file().toString(), 0));
            throw new InputException(findings.list());
        }
        Workspace workspace = new Workspace(sources, new Memo(), request.threads(), monitor);
        Planner planner = new Planner(file, workspace);
        for (Node method : file.methods()) {
            if (!Trees.text(method).equalsIgnoreCase(CaseFile.AUTO)) {
                planner.find(method, findings);
            }
        }
        if (findings.errors() > 0) {
            planner.plan(0).diagnostics().stream().filter(Diagnostic::isError).forEach(findings::add);
            findings.throwIfAnyError();
        }
        return new OpenCase(file, workspace, planner, findings);
    }

    static Status worse(Status a, Status b) {
        return SEVERITY.indexOf(a) <= SEVERITY.indexOf(b) ? a : b;
    }

    /** Names a point for progress messages. */
    String label(int point) {
        List<String> words = new ArrayList<>();
        if (file.methods().size() > 1) {
            words.add(Trees.text(file.method(point)));
        }
        for (Map.Entry<String, Node> change : file.changes(point).entrySet()) {
            words.add(change.getKey() + "=" + Trees.text(change.getValue()));
        }
        return String.join(" ", words);
    }
}
