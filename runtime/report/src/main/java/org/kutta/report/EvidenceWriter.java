package org.kutta.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.engine.Evidence;
import org.kutta.api.engine.Verdict;
import org.kutta.api.output.FormatWriter;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.Figure;
import org.osgi.service.component.annotations.Component;

/** Writes the report of a validation: every check beside its reference, misses first in the summary, and each case's figures. */
@Component(service = FormatWriter.class)
public final class EvidenceWriter implements FormatWriter<Evidence> {
    private static final String HEAD = """
            <!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>Kutta validation</title><style>%s
            meter { width: 70px; } .card h3 { white-space: normal; margin-right: 0; }
            .grid { margin-top: 10px; grid-template-columns: repeat(auto-fill, minmax(400px, 1fr)); }</style>
            <p class="brand">Kutta</p><h1>Validation</h1>
            """;

    @Override
    public String id() {
        return "write.evidence.html";
    }

    @Override
    public Class<Evidence> type() {
        return Evidence.class;
    }

    @Override
    public String extension() {
        return "html";
    }

    @Override
    public void write(Evidence evidence, OutputStream out) throws IOException {
        Map<String, List<Verdict>> methods = evidence.verdicts().stream()
                .collect(Collectors.groupingBy(Verdict::method, TreeMap::new, Collectors.toList()));
        StringBuilder page =
                new StringBuilder(HEAD.formatted(new String(Html.resource("report.css"), StandardCharsets.UTF_8)));
        page.append("<h2>Summary</h2><div class='card'><table><tr><th>Method<th>Cases passed<th>Failed<th>Skipped");
        int number = 0;
        for (Map.Entry<String, List<Verdict>> method : methods.entrySet()) {
            List<Verdict> own = method.getValue();
            page.append("<tr><td><a href='#m%d'>%s</a><td>%d of %d<td>%s<td>%s\n"
                    .formatted(
                            number++,
                            Html.escaped(method.getKey()),
                            own.stream().filter(Verdict::passed).count(),
                            own.size(),
                            names(own, verdict -> !verdict.passed() && !verdict.skipped()),
                            names(own, Verdict::skipped)));
        }
        page.append("</table></div>");
        number = 0;
        for (Map.Entry<String, List<Verdict>> method : methods.entrySet()) {
            page.append("<h2 id='m%d'>%s</h2>".formatted(number++, Html.escaped(method.getKey())));
            addMethod(page, method.getValue());
        }
        out.write(page.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String names(List<Verdict> verdicts, Predicate<Verdict> wanted) {
        return Html.escaped(verdicts.stream().filter(wanted).map(Verdict::name).collect(Collectors.joining("; ")));
    }

    private static void addMethod(StringBuilder page, List<Verdict> verdicts) {
        page.append(
                        "<div class='card'><table><tr><th><th>Case<th>Quantity<th class='number'>Reference<th class='number'>Kutta")
                .append("<th class='number'>Allowed<th>Share used<th>Source\n");
        for (Verdict verdict : verdicts) {
            verdict.checks().forEach(check -> addCheck(page, verdict, check));
            if (verdict.checks().isEmpty()) {
                page.append("<tr><td>%s<td>%s<td colspan='6'>%s\n"
                        .formatted(
                                verdict.skipped() ? "skipped" : badge(false),
                                Html.escaped(verdict.name()),
                                Html.escaped(verdict.reason())));
            }
        }
        page.append("</table></div><div class='grid'>");
        for (Verdict verdict : verdicts) {
            for (Figure figure : verdict.figures()) {
                String title = verdict.name() + ": " + figure.title();
                page.append(new FigureSvg(new Figure(title, figure.x(), figure.y(), figure.invertY(), figure.curves()))
                        .draw());
            }
        }
        page.append("</div>");
    }

    private static void addCheck(StringBuilder page, Verdict verdict, Check check) {
        double miss = Math.abs(check.value() - check.reference());
        double used = !check.passed() ? 1 : miss == 0 ? 0 : miss / check.tolerance();
        page.append("<tr><td>%s<td>%s<td>%s"
                .formatted(badge(check.passed()), Html.escaped(verdict.name()), Html.escaped(check.quantity())));
        DoubleStream.of(check.reference(), check.value(), check.tolerance())
                .forEach(number -> page.append("<td class='number'>").append(Diagnostic.number(number)));
        page.append("<td><meter optimum='0' high='0.999' value='%s'></meter><td class='faint'>%s\n"
                .formatted((float) used, Html.escaped(check.source())));
    }

    private static String badge(boolean passed) {
        return passed ? "<span class='badge converged'>pass</span>" : "<span class='badge'>fail</span>";
    }
}
