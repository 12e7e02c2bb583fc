package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Node;
import org.kutta.api.output.FormatWriter;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Point;
import org.kutta.api.result.Provenance;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.formats.results.FieldVtkWriter;
import org.kutta.formats.results.RunCsvWriter;
import org.kutta.formats.results.RunJsonWriter;
import org.kutta.formats.results.TableCsvWriter;

class ResultsTest {
    private static final RunRecord RUN = new RunRecord(
            "A \"wing\"\n",
            Status.NOT_CONVERGED,
            List.of(
                    new Point(
                            Map.of("flow.alpha", 4.0),
                            "m@1",
                            Result.builder()
                                    .value(Quantity.of("thrust", "N", "Thrust"), 0.1 + 0.2)
                                    .diagnostic(Diagnostic.warning("Coarse.", "Refine.")
                                            .on("wing"))
                                    .build(Status.CONVERGED)),
                    new Point(
                            Map.of("flow.alpha", 40.0),
                            "m@1",
                            Result.builder()
                                    .value(Quantity.CL, 9)
                                    .diagnostic(Diagnostic.error("Stalled.", "Lower alpha."))
                                    .build(Status.NOT_CONVERGED))),
            List.of(),
            new Provenance(Map.of("b", "1"), Map.of("C:\\c.yaml", "ab"), Map.of()),
            Optional.empty(),
            List.of());

    private static <T> String text(FormatWriter<T> writer, T value) {
        return new String(Reading.written(writer, value), StandardCharsets.UTF_8);
    }

    @Test
    void jsonOffersValuesOnlyWhereConverged() {
        String json = text(new RunJsonWriter(), RUN);
        Node root = new Reading().text("result.json", json, Node.Mapping.class);
        List<Node> points = ((Node.Sequence) Reading.at(root, "points")).items();
        assertTrue(json.contains("\"format\": 1,") && json.contains("{\"thrust\": 0.30000000000000004}"), json);
        assertEquals(RUN.title(), Reading.plain(Reading.at(root, "title")));
        assertEquals(List.of("wing: Coarse. Refine."), Reading.plain(Reading.at(points.get(0), "warnings")));
        assertEquals("not-converged", Reading.plain(Reading.at(points.get(1), "status")));
        assertEquals(Map.of(), Reading.plain(Reading.at(points.get(1), "values")));
        assertEquals("N", Reading.plain(Reading.at(root, "quantities", "thrust", "unit")));
        assertEquals("ab", Reading.plain(Reading.at(root, "provenance", "inputs", "C:\\c.yaml")));
    }

    @Test
    void csvHasARowForEveryPoint() {
        assertEquals(
                "flow.alpha,method,status,thrust\n4.0,m@1,converged,0.30000000000000004\n40.0,m@1,not-converged,\n",
                text(new RunCsvWriter(), RUN));
    }

    @Test
    void csvKeepsTextAsText() {
        Table table = Table.builder("t", "T", List.of(Quantity.of("part", "", ""), Quantity.of("y", "m", "")))
                .row("=1+1", -2)
                .row("a,\"b\"\nc", "")
                .build();
        assertEquals("part,y [m]\n'=1+1,-2.0\n\"a,\"\"b\"\"\nc\",\n", text(new TableCsvWriter(), table));
    }

    @Test
    void vtkHoldsFieldsInBigEndian() {
        FieldMesh mesh = new FieldMesh(
                "s",
                FieldMesh.Kind.SURFACE,
                new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0},
                new int[] {0, 3},
                new int[] {0, 1, 2},
                List.of(new Field(Quantity.of("local Cp", "", ""), Field.Site.CELL, 1, new double[] {-1.25})));
        byte[] bytes = Reading.written(new FieldVtkWriter(), mesh);
        String heading = "CELL_DATA 1\nSCALARS local%20Cp double 1\nLOOKUP_TABLE default\n";
        int at = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(heading) + heading.length();
        assertEquals(-1.25, ByteBuffer.wrap(bytes).getDouble(at));
        assertEquals(
                Vec3.Y,
                new Reading()
                        .bytes("s.vtk", bytes, SurfaceModel.class)
                        .meshes()
                        .get(0)
                        .point(0, 2));
    }
}
