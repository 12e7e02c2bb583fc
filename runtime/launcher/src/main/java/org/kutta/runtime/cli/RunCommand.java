package org.kutta.runtime.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kutta.api.Diagnostic;
import org.kutta.api.engine.Outcome;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Session;
import org.kutta.api.result.Point;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.runtime.Scratch;

/** {@code kutta run} and {@code kutta compare}. */
final class RunCommand {
    private static final String DEFAULT_FOLDER = "kutta-results";
    private static final int MOST_MESSAGES = 40;
    private static final int MOST_NUMBERS = 8;

    private RunCommand() {}

    static int run(Arguments arguments, Map<String, String> environment, Session session, Terminal terminal)
            throws IOException {
        if (!arguments.usesCluster()) {
            return run(arguments.request(), arguments, environment, session, terminal);
        }
        try (Scratch scratch = Scratch.onDisk()) {
            scratch.removeAbandoned();
            Request request = arguments.request().withCluster(ClusterCommands.cluster(arguments, environment, scratch));
            return run(request, arguments, environment, session, terminal);
        }
    }

    private static int run(
            Request given, Arguments arguments, Map<String, String> environment, Session session, Terminal terminal)
            throws IOException {
        Request request = given;
        if (!arguments.has(Flag.NO_CACHE)) {
            request = request.withStore(CacheCommand.store(environment));
        }
        boolean compare = arguments.command() == Command.COMPARE;
        if (compare) {
            request = request.withMethods(methods(arguments));
        }
        boolean json = arguments.has(Flag.JSON);
        Path folder = arguments
                .out()
                .orElse(json ? null : Path.of(DEFAULT_FOLDER, stem(request.file()) + (compare ? "-compare" : "")));
        Outcome outcome = session.run(folder == null ? request : request.withOut(folder), terminal);
        RunRecord record = outcome.record();

        terminal.report(record.diagnostics());
        reportPoints(record.points(), terminal);
        if (json) {
            session.write(record, RunRecord.class, "json", terminal.out());
        } else {
            terminal.out().print(ResultTable.of(record));
        }
        terminal.report(outcome.outputDiagnostics());
        String reused = record.provenance().environment().getOrDefault("reused", "0");
        if (!reused.equals("0")) {
            terminal.say("Reused " + reused + (reused.equals("1") ? " solve" : " solves") + " from the run store.");
        }
        if (record.status() == Status.CANCELLED) {
            long finished = finished(record.points());
            terminal.say(
                    "Interrupted, with " + finished + " of " + record.points().size() + " points finished."
                            + (request.store().isPresent() ? " Run it again to resume." : ""));
        }
        if (folder != null && !outcome.files().isEmpty()) {
            Path report = folder.resolve("report.html");
            terminal.say(
                    outcome.files().contains(report)
                            ? "Report: " + report + " (the other results are beside it)"
                            : "Results: " + folder);
        }
        boolean incomplete = outcome.outputDiagnostics().stream().anyMatch(Diagnostic::isError);
        return incomplete ? Exit.FAULT : Exit.of(record.status());
    }

    private static List<String> methods(Arguments arguments) {
        Set<String> methods = new LinkedHashSet<>();
        for (String id : String.join(",", arguments.all(Flag.METHODS)).split(",", -1)) {
            if (!id.isBlank()) {
                methods.add(id.strip());
            }
        }
        if (methods.size() < 2) {
            throw Arguments.fault(
                    "A comparison needs at least two different methods.",
                    "Write --methods A,B; 'kutta methods' lists them.");
        }
        return List.copyOf(methods);
    }

    private static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        String stem = dot > 0 ? name.substring(0, dot) : name;
        return stem.startsWith(".") ? "case" : stem;
    }

    /** Prints each distinct message once, with the points that it concerns. The gravest come last, by the answer. */
    private static void reportPoints(List<Point> points, Terminal terminal) {
        long finished = finished(points);
        for (Diagnostic.Severity severity : Diagnostic.Severity.values()) {
            Map<Diagnostic, List<Integer>> where = new LinkedHashMap<>();
            for (int index = 0; index < points.size(); index++) {
                for (Diagnostic diagnostic : points.get(index).result().diagnostics()) {
                    if (diagnostic.severity() == severity) {
                        where.computeIfAbsent(diagnostic, key -> new ArrayList<>())
                                .add(index + 1);
                    }
                }
            }
            int shown = 0;
            for (Map.Entry<Diagnostic, List<Integer>> message : where.entrySet()) {
                if (shown++ == MOST_MESSAGES) {
                    terminal.say("... and " + (where.size() - MOST_MESSAGES)
                            + " more of this kind, which the JSON result lists.");
                    break;
                }
                terminal.report(
                        message.getKey(), message.getValue().size() == finished ? "" : numbers(message.getValue()));
            }
        }
    }

    private static long finished(List<Point> points) {
        return points.stream()
                .filter(point -> point.result().status() != Status.CANCELLED)
                .count();
    }

    private static String numbers(List<Integer> points) {
        String first = points.stream().limit(MOST_NUMBERS).map(String::valueOf).collect(Collectors.joining(", "));
        return (points.size() == 1 ? " [point " : " [points ")
                + first
                + (points.size() > MOST_NUMBERS ? " and " + (points.size() - MOST_NUMBERS) + " more]" : "]");
    }
}
