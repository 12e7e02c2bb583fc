package org.kutta.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.History;
import org.kutta.api.result.Point;
import org.kutta.api.result.Provenance;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;

class ReportWriterTest {
    private static final Provenance PROVENANCE = new Provenance(Map.of("org.kutta.api", "0.1.0"), Map.of(), Map.of());

    private static String page(String title, List<Point> points) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new ReportWriter()
                .write(
                        new RunRecord(
                                title, Status.CONVERGED, points, List.of(), PROVENANCE, Optional.empty(), List.of()),
                        out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static String script(String page, String opening) {
        int start = page.indexOf(opening) + opening.length();
        return page.substring(start, page.indexOf("</script>", start));
    }

    private static int occurrences(String text, String piece) {
        return (text.length() - text.replace(piece, "").length()) / piece.length();
    }

    /** A strip of triangles whose field differs from point to point. */
    private static Point point(double alpha, int cells) {
        double[] xyz = IntStream.range(0, 3 * (cells + 2)).asDoubleStream().toArray();
        int[] offsets = IntStream.rangeClosed(0, cells).map(i -> 3 * i).toArray();
        int[] corners = IntStream.range(0, 3 * cells).map(i -> i / 3 + i % 3).toArray();
        double[] cp =
                IntStream.range(0, cells).mapToDouble(i -> alpha - 0.5 * i).toArray();
        List<Field> fields = List.of(new Field(Quantity.CP, Field.Site.CELL, 1, cp));
        Result result = Result.builder()
                .value(Quantity.CL, alpha / 8)
                .mesh(new FieldMesh("surface", FieldMesh.Kind.SURFACE, xyz, offsets, corners, fields))
                .history(new History("newton", List.of(1.0, Double.NaN)))
                .build(Status.CONVERGED);
        return new Point(Map.of("flow.alpha", alpha), "any.method@1.0.0", result);
    }

    @Test
    void holdsValuesAndFields() throws IOException {
        String page = page("Wing", List.of(point(4, 2)));
        String data = script(page, "id=\"data\">");
        assertTrue(data.contains("\"inputs\":[[\"flow.alpha\",4.0]]"), data);
        assertTrue(data.contains("\"values\":[[0,0.5]]"), data);
        assertFalse(data.contains("NaN"), "JSON has no NaN");
        byte[] cp = ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putFloat(4)
                .putFloat(3.5f)
                .array();
        assertTrue(script(page, "id=\"blobs\">")
                .lines()
                .anyMatch(Base64.getEncoder().encodeToString(cp)::equals));
    }

    @Test
    void needsNoOtherFile() throws IOException {
        String page = page("Wing", List.of());
        assertTrue(page.contains("default-src 'none'"));
        assertFalse(page.contains("<script src") || page.contains("<link"));
        assertTrue(script(page, "<script>").contains("echarts"));
        assertTrue(script(page, "<script type=\"module\">").lines().noneMatch(line -> line.startsWith("import ")));
    }

    @Test
    void usersTextStaysText() throws IOException {
        String text = "</script><b id=\"x\">{{data}}\\\n";
        Table table = Table.builder("t", text, List.of(Quantity.of(text, text, text)))
                .row(text)
                .build();
        Result failed = Result.builder()
                .table(table)
                .diagnostic(Diagnostic.error(text, text))
                .build(Status.FAILED);
        String page = page(text, List.of(new Point(Map.of(text, text), text, failed)));
        assertFalse(page.contains("<b id"));
        assertEquals(occurrences(page("Wing", List.of()), "</script"), occurrences(page, "</script"));
        assertTrue(script(page, "id=\"data\">").contains("b id=\\u0022x\\u0022>{{data}}\\u005c\\u000a"));
    }

    @Test
    void storesASweepsGeometryOnce() throws IOException {
        int one = page("", List.of(point(0, 3000))).length();
        int two = page("", List.of(point(0, 3000), point(1, 3000))).length();
        assertEquals(3000 * Float.BYTES * 4 / 3.0, two - one, 500, "one more field, in Base64");
    }

    @Test
    void staysSmallOnLongSweepsAndKeepsBothEnds() throws IOException {
        List<Point> points =
                IntStream.range(0, 400).mapToObj(i -> point(i, 10_000)).toList();
        String page = page("Sweep", points);
        String data = script(page, "id=\"data\">");
        assertTrue(page.length() < 14 << 20, "bytes: " + page.length());
        assertEquals(400, occurrences(data, "\"inputs\":"));
        assertTrue(occurrences(data, "\"meshes\":") < 400);
        assertTrue(data.lastIndexOf("\"meshes\":") > data.lastIndexOf("\"inputs\":"), "the last point has its surface");
    }
}
