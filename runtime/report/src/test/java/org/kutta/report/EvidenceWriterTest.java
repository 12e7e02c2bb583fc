package org.kutta.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kutta.api.engine.Evidence;
import org.kutta.api.engine.Verdict;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.Figure;

class EvidenceWriterTest {
    private static String page(Verdict... verdicts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new EvidenceWriter().write(new Evidence(List.of(verdicts)), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void theSummaryNamesMissesAndSkippedCases() throws IOException {
        String page = page(
                new Verdict("a.b", "hit", List.of(new Check("CL", 1, 1.05, 0.1, "exact")), false, ""),
                new Verdict("a.b", "<miss>", List.of(new Check("CL", 1, 2, 0.1, "exact")), false, ""),
                new Verdict("a.b", "public", List.of(), true, "No data."));
        assertTrue(page.contains("<td>1 of 3<td>&lt;miss&gt;<td>public"), page);
        assertTrue(page.contains("value='0.5'"), "half of the tolerance is used");
    }

    @Test
    void suctionIsDrawnUpwardAndGapsInTheDataAreLeftOut() throws IOException {
        double[] x = {0, 0.5, 1};
        Figure figure = Figure.of("pressure", "x", "Cp")
                .computed("Kutta", x, new double[] {-1, 0, 1})
                .reference("measured", x, new double[] {-1, Double.NaN, 1});
        String page =
                page(new Verdict("a.b", "hit", List.of(new Check("CL", 1, 1, 0, "exact")), false, "", List.of(figure)));
        assertTrue(page.contains("points='62.0,8.0 301.0,149.0 540.0,290.0 '"), page);
        assertEquals(2, page.split("<circle", -1).length - 1);
    }
}
