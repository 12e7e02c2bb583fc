package org.kutta.kernel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Spelling;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Session;
import org.kutta.api.engine.Verdict;
import org.kutta.api.result.Point;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.kernel.solve.Faults;

/** Runs the validation cases that bundles ship, by the same path as a user's cases. */
final class Validation implements ValidationContext {
    /** Ends a case that needs public data which is not there. */
    private static final class NoData extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Session session;
    private final Path data;
    private final int threads;
    private final Monitor monitor;
    private final List<Path> scratch = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();

    Validation(Session session, Path data, int threads, Monitor monitor) {
        this.session = session;
        this.data = data;
        this.threads = threads;
        this.monitor = monitor;
    }

    List<Verdict> run(List<ValidationSuite> suites, String id) {
        List<ValidationCase> all =
                suites.stream().flatMap(suite -> suite.cases().stream()).toList();
        String[] wanted = id.toLowerCase(Locale.ROOT).split(":", 2);
        List<ValidationCase> chosen = all.stream()
                .filter(one -> wanted[0].isEmpty()
                        || (one.method().toLowerCase(Locale.ROOT) + ".").startsWith(wanted[0] + "."))
                .filter(one -> wanted.length == 1
                        || one.name().toLowerCase(Locale.ROOT).contains(wanted[1]))
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException(Diagnostic.error(
                    id.isEmpty()
                            ? "No installed bundle has validation cases."
                            : "There are no validation cases for '" + id + "'.",
                    Spelling.suggest(
                            id,
                            all.stream().map(ValidationCase::method).distinct().toList())));
        }
        List<Verdict> verdicts = new ArrayList<>();
        for (ValidationCase one : chosen) {
            monitor.started(verdicts.size(), chosen.size(), one.method() + " " + one.name());
            Verdict verdict = judge(one);
            scratch.removeIf(file -> file.toFile().delete());
            if (monitor.cancelled()) {
                break;
            }
            verdicts.add(verdict);
        }
        return verdicts;
    }

    private Verdict judge(ValidationCase one) {
        String reason;
        figures.clear();
        try {
            List<Check> checks = one.body().apply(this);
            return new Verdict(
                    one.method(),
                    one.name(),
                    checks,
                    false,
                    checks.isEmpty() ? "The case checks nothing." : "",
                    figures);
        } catch (NoData e) {
            return new Verdict(
                    one.method(),
                    one.name(),
                    List.of(),
                    true,
                    "There is no public data in " + data + "; set KUTTA_DATA.");
        } catch (InputException e) {
            reason = e.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .map(Diagnostic::toString)
                    .collect(Collectors.joining(" "));
        } catch (RuntimeException | LinkageError | AssertionError e) {
            monitor.fault(e);
            reason = Faults.describe("The case", e).toString();
        }
        return new Verdict(one.method(), one.name(), List.of(), false, reason);
    }

    @Override
    public void show(Figure figure) {
        figures.add(figure);
    }

    @Override
    public String file(String name, String content) {
        try {
            Path file = Files.createTempFile("kutta-validation", "-" + name);
            scratch.add(file);
            return DataFiles.quoted(Files.writeString(file, content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Path data(String relativePath) {
        if (!Files.isDirectory(data)) {
            throw new NoData();
        }
        return data.resolve(relativePath).toAbsolutePath();
    }

    @Override
    public List<Result> run(String caseText) {
        return results(record(caseText));
    }

    @Override
    public List<Result> run(Path caseFile) {
        return results(run(Request.of(caseFile)));
    }

    @Override
    public RunRecord record(String caseText) {
        return run(Request.of(Path.of("validation.yaml")).withText(caseText));
    }

    @Override
    public RunRecord attempt(String caseText) {
        Request request = Request.of(Path.of("validation.yaml")).withText(caseText);
        return session.run(request.withThreads(threads), new Inner()).record();
    }

    private static List<Result> results(RunRecord record) {
        return record.points().stream().map(Point::result).toList();
    }

    /** The request names no store, so every case is computed afresh. */
    private RunRecord run(Request request) {
        RunRecord record =
                session.run(request.withThreads(threads), new Inner()).record();
        if (record.status() != Status.CONVERGED) {
            List<Diagnostic> reasons = new ArrayList<>(record.diagnostics());
            reasons.add(0, Diagnostic.error("A run ended as " + record.status().label() + ".", ""));
            results(record).stream()
                    .filter(result -> result.status() != Status.CONVERGED)
                    .limit(1)
                    .forEach(result -> reasons.addAll(result.diagnostics()));
            throw new InputException(reasons);
        }
        return record;
    }

    /** Passes on all but the count of points, since the monitor is counting cases. */
    private final class Inner implements Monitor {
        @Override
        public boolean cancelled() {
            return monitor.cancelled();
        }

        @Override
        public void progress(String stage, double fraction) {
            monitor.progress(stage, fraction);
        }

        @Override
        public void fault(Throwable cause) {
            monitor.fault(cause);
        }
    }
}
