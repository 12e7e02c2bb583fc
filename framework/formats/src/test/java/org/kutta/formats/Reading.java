package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Services;
import org.kutta.api.input.Node;
import org.kutta.api.input.ReadContext;
import org.kutta.api.output.FormatWriter;
import org.kutta.api.result.Point;
import org.kutta.api.result.Provenance;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.formats.airfoil.AirfoilReader;
import org.kutta.formats.airfoil.InPlaceReader;
import org.kutta.formats.airfoil.PressureReader;
import org.kutta.formats.airfoil.StripTableReader;
import org.kutta.formats.cases.CaseReader;
import org.kutta.formats.cases.PointListReader;
import org.kutta.formats.deck.DeckCaseReader;
import org.kutta.formats.deck.DeckSurfaceReader;
import org.kutta.formats.propeller.ApcReader;
import org.kutta.formats.propeller.BladeTableReader;
import org.kutta.formats.propeller.PolarReader;
import org.kutta.formats.propeller.QpropReader;
import org.kutta.formats.propeller.XrotorReader;
import org.kutta.formats.results.TableReader;
import org.kutta.formats.surface.LawgsReader;
import org.kutta.formats.surface.Plot3dReader;
import org.kutta.formats.surface.Plot3dVolumeReader;
import org.kutta.formats.surface.StlReader;
import org.kutta.formats.surface.TriReader;
import org.kutta.formats.surface.VtkReader;
import org.kutta.formats.volume.NeutralMapReader;

/** Reads through every reader of the bundle, as the kernel does, and keeps what they report. */
final class Reading {
    private static final Services READERS = Services.of(
            new CaseReader(),
            new PointListReader(),
            new DeckCaseReader(),
            new DeckSurfaceReader(),
            new AirfoilReader(),
            new InPlaceReader(),
            new PressureReader(),
            new StripTableReader(),
            new TableReader(),
            new LawgsReader(),
            new Plot3dReader(),
            new Plot3dVolumeReader(),
            new NeutralMapReader(),
            new StlReader(),
            new TriReader(),
            new VtkReader(),
            new ApcReader(),
            new BladeTableReader(),
            new PolarReader(),
            new QpropReader(),
            new XrotorReader());

    private final List<Diagnostic> reported = new ArrayList<>();

    /** Returns a file of the public data, skipping the test if there is none, except in CI. */
    static Path data(String name) {
        Path root = Path.of(System.getProperty("kutta.root", "../.."))
                .resolve(System.getenv().getOrDefault("KUTTA_DATA", "../shared/data"));
        assumeTrue(Files.isDirectory(root) || "true".equals(System.getenv("CI")), "Set KUTTA_DATA to run this test");
        return root.resolve(name);
    }

    static <T> byte[] written(FormatWriter<T> writer, T value) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            writer.write(value, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Returns a run that has a point for each result. */
    static RunRecord run(String title, List<Result> results) {
        List<Point> points = results.stream()
                .map(result -> new Point(Map.of(), "m@1", result))
                .toList();
        return new RunRecord(
                title,
                Status.CONVERGED,
                points,
                List.of(),
                new Provenance(Map.of(), Map.of(), Map.of()),
                Optional.empty(),
                List.of());
    }

    /** Returns a tree as maps, lists and strings, without origins. */
    static Object plain(Node node) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> entries = new LinkedHashMap<>();
            mapping.entries().forEach((key, value) -> entries.put(key, plain(value)));
            return entries;
        }
        return node instanceof Node.Sequence list
                ? list.items().stream().map(Reading::plain).toList()
                : ((Node.Scalar) node).text();
    }

    static Node at(Node node, String... keys) {
        Node found = node;
        for (String key : keys) {
            found = ((Node.Mapping) found).entries().get(key);
        }
        return found;
    }

    static void assertRefused(String name, String text, Class<?> type, int line, String words) {
        Diagnostic fault = assertThrows(InputException.class, () -> new Reading().text(name, text, type))
                .diagnostics()
                .get(0);
        assertTrue(fault.toString().contains(words), fault.toString());
        assertEquals(new Origin(name, line), fault.origin(), fault.toString());
        assertFalse(fault.remedy().isEmpty());
    }

    <T> T file(String name, Class<T> type) {
        return ReadContext.detached(Path.of(""), READERS, reported::add).read(data(name), type);
    }

    <T> T text(String name, String text, Class<T> type) {
        return bytes(name, text.getBytes(StandardCharsets.UTF_8), type);
    }

    <T> T bytes(String name, byte[] content, Class<T> type) {
        ReadContext context = new ReadContext() {
            @Override
            public Path resolve(String path) {
                return Path.of(path);
            }

            @Override
            public byte[] bytes(Path file) {
                return content;
            }

            @Override
            public void report(Diagnostic diagnostic) {
                reported.add(diagnostic);
            }

            @Override
            public Services services() {
                return READERS;
            }
        };
        return context.read(Path.of(name), type);
    }

    void assertReported(String words) {
        assertTrue(reported.toString().contains(words), reported.toString());
    }
}
