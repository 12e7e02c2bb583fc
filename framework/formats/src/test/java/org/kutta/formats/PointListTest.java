package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.InputException;
import org.kutta.api.Services;
import org.kutta.api.input.Node;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.cases.PointListReader;

class PointListTest {
    private static String read(String text) {
        Node.Sequence points = new PointListReader()
                .read(
                        Path.of("points.csv"),
                        text.getBytes(StandardCharsets.UTF_8),
                        ReadContext.detached(Path.of(""), Services.of(), note -> {}));
        List<Map<String, String>> rows = new ArrayList<>();
        for (Node point : points.items()) {
            Map<String, String> row = new LinkedHashMap<>();
            ((Node.Mapping) point).entries().forEach((path, cell) -> row.put(path, ((Node.Scalar) cell).text()));
            rows.add(row);
        }
        return rows.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow.alpha,flow.mach\n1.5,0.25\n-2,0.5\n",
                "\uFEFFflow.alpha;flow.mach\r\n1,5;0,25\r\n;\r\n-2;0,5\r\n",
                "sep=;\nCruise points, 2026\n\nflow.alpha; flow.mach;;\n1,5; 0,25;;\n-2; 0,5;;\n\nFrom the tunnel log",
                "\"flow.alpha\",\"flow.mach\"\n\"1,5\",\"0,25\"\n\"-2\",\"0,5\"",
                "# A remark\n  flow.alpha   flow.mach\n  1.5  0.25\n# another\n \u22122    0.5",
                ",flow.alpha,flow.mach\n0,1.5,0.25\n,flow.alpha,flow.mach\n1,-2,0.5",
                "flow.alpha,Remarks,flow.mach\n1.5,\"climb, flaps up\",0.25\n-2,,0.5",
                "flow.alpha\tflow.mach [-]\r1.5\t0.25\r-2\t0.5"
            })
    void savedInManyWaysItGivesTheSamePoints(String text) {
        assertEquals("[{flow.alpha=1.5, flow.mach=0.25}, {flow.alpha=-2, flow.mach=0.5}]", read(text));
    }

    @Test
    void unitsComeFromTheHeadingUnlessACellHasItsOwn() {
        assertEquals(
                "[{geometry.w.sections[1].chord=10 in, options.resolution=fine}, {geometry.w.sections[1].chord=1 ft}]",
                read("geometry.w.sections[1].chord (in),options.resolution\n10,fine\n1 ft,\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "alpha,mach/1,2 | no line of headings",
                "flow.alpha,mach/1,2 | 'mach' is no path",
                "flow.alpha,flow.alpha/1,2 | Two columns",
                "flow.alpha | no points",
                "flow.alpha,flow.mach/1,5,0,2 | 4 cells",
                "flow.alpha,flow.altitude/1.5,\"1,500\" | decimals or for thousands",
                "flow.alpha;flow.altitude/1,5;1.500 | decimals or for thousands"
            })
    void whatIsAmbiguousIsRefused(String lines, String cause) {
        String message = assertThrows(InputException.class, () -> read(lines.replace('/', '\n')))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aFaultyCellIsKeptForTheCaseToRefuse() {
        assertEquals(
                "[{flow.alpha=#DIV/0!, flow.mach=0.1}, {flow.alpha=1, flow.mach=0.2}, {flow.alpha=n/a, flow.mach=0.3}]",
                read("flow.alpha,flow.mach\n#DIV/0!,0.1\n1,0.2\nn/a,0.3"));
    }
}
