package org.kutta.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.kutta.api.Diagnostic;
import org.kutta.api.engine.Evidence;
import org.kutta.api.engine.Verdict;
import org.kutta.api.result.Point;
import org.kutta.api.result.Provenance;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.Figure;

class EscapingTest {
    /** Counts the tags in both reports. */
    private static long tags(String text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Result result = Result.builder()
                .value(Quantity.of(text, text, text), 1)
                .diagnostic(Diagnostic.note(text))
                .build(Status.CONVERGED);
        Provenance provenance = new Provenance(Map.of(text, text), Map.of(), Map.of());
        new ReportWriter()
                .write(
                        new RunRecord(
                                text,
                                Status.CONVERGED,
                                List.of(new Point(Map.of(text, text), text, result)),
                                List.of(),
                                provenance,
                                Optional.empty(),
                                List.of()),
                        out);
        Figure figure = Figure.of(text, text, text).computed(text, new double[] {0, 1}, new double[] {0, 1});
        new EvidenceWriter()
                .write(
                        new Evidence(List.of(new Verdict(
                                text, text, List.of(new Check(text, 1, 2, 0.1, text)), false, text, List.of(figure)))),
                        out);
        return out.toString(StandardCharsets.ISO_8859_1)
                .chars()
                .filter(c -> c == '<')
                .count();
    }

    @Property(seed = "1", tries = 15)
    void noTextOpensATag(
            @ForAll @Chars({'<', '>', '/', '"', '\'', '&', '\\', '{', '}', '\n', 'a'}) @StringLength(max = 12)
                    String text)
            throws IOException {
        assertEquals(tags("plain"), tags("a" + text));
    }
}
