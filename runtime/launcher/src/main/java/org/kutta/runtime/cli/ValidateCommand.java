package org.kutta.runtime.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kutta.api.engine.Evidence;
import org.kutta.api.engine.Session;
import org.kutta.api.engine.Verdict;
import org.kutta.api.validation.Check;
import org.kutta.runtime.json.Json;

/** {@code kutta validate}. A miss is a fault of the product, so it exits with 1. */
final class ValidateCommand {
    private ValidateCommand() {}

    static int run(Arguments arguments, Session session, Terminal terminal) {
        Optional<Path> report = arguments.out().map(folder -> folder.resolve("validation.html"));
        List<Verdict> verdicts = session.validate(arguments.operand(), data(), arguments.threads(), terminal);
        TextTable table = new TextTable("");
        table.row("", "method", "case", "quantity", "reference", "value", "tolerance");
        List<Object> json = new ArrayList<>();
        int passed = 0;
        int skipped = 0;
        for (Verdict verdict : verdicts) {
            passed += verdict.passed() ? 1 : 0;
            skipped += verdict.skipped() ? 1 : 0;
            for (Check check : verdict.checks()) {
                table.row(
                        check.passed() ? "pass" : "FAIL",
                        verdict.method(),
                        verdict.name(),
                        check.quantity(),
                        check.reference(),
                        check.value(),
                        check.tolerance());
                json.add(json(verdict, check));
            }
            if (verdict.checks().isEmpty()) {
                table.row(verdict.skipped() ? "skip" : "FAIL", verdict.method(), verdict.name());
                terminal.say((verdict.skipped() ? "skipped: " : "error: ") + verdict.method() + " " + verdict.name()
                        + ": " + verdict.reason());
            }
            if (verdict.checks().isEmpty() && !verdict.skipped()) {
                Map<String, Object> row = json(verdict, new Check("", Double.NaN, Double.NaN, Double.NaN, ""));
                row.put("reason", verdict.reason());
                json.add(row);
            }
        }
        int failed = verdicts.size() - passed - skipped;
        String total = passed + " passed, " + failed + " failed, " + skipped + " skipped";
        if (arguments.has(Flag.JSON)) {
            terminal.out().print(Json.text(json));
            terminal.say(total);
        } else {
            terminal.out().print(table + total + "\n");
        }
        report.ifPresent(file -> write(session, new Evidence(verdicts), file, terminal));
        boolean missingData = skipped > 0 && "true".equals(System.getenv("CI"));
        if (missingData) {
            terminal.say("error: With CI=true no case may be skipped. Set KUTTA_DATA to the folder of public data.");
        }
        return terminal.cancelled() ? Exit.INTERRUPTED : failed > 0 || missingData ? Exit.FAULT : Exit.DONE;
    }

    private static void write(Session session, Evidence evidence, Path file, Terminal terminal) {
        Unwritten.save(session, evidence, Evidence.class, file);
        terminal.say("Report: " + file);
    }

    private static Map<String, Object> json(Verdict verdict, Check check) {
        return Json.object(
                "method",
                verdict.method(),
                "case",
                verdict.name(),
                "quantity",
                check.quantity(),
                "reference",
                check.reference(),
                "value",
                check.value(),
                "tolerance",
                check.tolerance(),
                "source",
                check.source(),
                "passed",
                check.passed());
    }

    private static Path data() {
        String named = System.getenv("KUTTA_DATA");
        return named != null && !named.isEmpty()
                ? Arguments.path(named)
                : Path.of(System.getProperty("kutta.root", "."), "../shared/data")
                        .toAbsolutePath()
                        .normalize();
    }
}
