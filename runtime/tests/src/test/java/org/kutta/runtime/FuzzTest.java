package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.kutta.api.InputException;
import org.kutta.api.Services;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Review;
import org.kutta.api.engine.Session;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.input.Expression;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.api.result.Status;
import org.kutta.runtime.json.JsonReader;
import org.osgi.framework.InvalidSyntaxException;

/** Puts every parser through the {@link Fuzzer}. A new reader fails here until it has a sample. */
class FuzzTest extends InFramework {
    static final Path SAMPLES = Fixtures.ROOT.resolve("runtime/tests/src/test/resources/fuzz");
    private static final long PARSER_BYTES = 256 << 20;

    /** Each reader's samples. A name that begins with a dot stands for what Kutta itself writes with that ending. */
    private static final Map<String, String> READERS = Map.ofEntries(
            Map.entry("read.case", "case.yaml request.json"),
            Map.entry("read.case.a502", "a502.inp tranair.inp plate.aux"),
            Map.entry("read.surface.a502", "a502.inp tranair.inp"),
            Map.entry("read.points", "points.csv"),
            Map.entry("read.airfoil", "selig.dat lednicer.dat sides.csv half.dat"),
            Map.entry("read.airfoil-in-place", "selig.dat"),
            Map.entry("read.section-pressure", "pressures.csv"),
            Map.entry("read.strip-table", "strips.csv"),
            Map.entry("read.table", "pressures.csv"),
            Map.entry("read.blade-table", "blade.txt"),
            Map.entry("read.apc", "blade.pe0"),
            Map.entry("read.qprop", "blade.qprop"),
            Map.entry("read.xrotor", "blade.xrotor old.xrotor"),
            Map.entry("read.polar", "polars.txt"),
            Map.entry("read.surface.lawgs", "plate.wgs"),
            Map.entry("read.surface.plot3d", "plate.p3d block.p3d"),
            Map.entry("read.volume.plot3d", "block.p3d .xyz"),
            Map.entry("read.map.nmf", "block.nmf"),
            Map.entry("read.surface.stl", "plate.stl .stl"),
            Map.entry("read.surface.tri", "plate.tri records.tri"),
            Map.entry("read.surface.vtk", "polygons.vtk cells.vtk .vtk"));

    /** Examples that are quick to check. A longer run takes them all. */
    private static final List<String> CASES =
            List.of("cantilever.yaml", "elastic-mount.yaml", "trim.yaml", "propeller.yaml", "diffuser.yaml");

    /** Keeps what the kernel has caught and put into words. A trial that is given up is interrupted. */
    private static final class Watch implements Monitor {
        private final Thread trial = Thread.currentThread();
        private final Queue<Throwable> faults = new ConcurrentLinkedQueue<>();

        @Override
        public boolean cancelled() {
            return trial.isInterrupted();
        }

        @Override
        public boolean wantsMore() {
            return false;
        }

        @Override
        public void fault(Throwable cause) {
            faults.add(cause);
        }

        <T> T passing(T result) {
            if (faults.peek() instanceof Error error) {
                throw error;
            } else if (faults.peek() instanceof RuntimeException exception) {
                throw exception;
            }
            return result;
        }
    }

    @TestFactory
    Stream<DynamicTest> files() throws InvalidSyntaxException {
        List<FormatReader<?>> readers = container.context().getServiceReferences(FormatReader.class, null).stream()
                .<FormatReader<?>>map(container.context()::getService)
                .toList();
        ReadContext context = ReadContext.detached(SAMPLES, Services.of(readers.toArray()), note -> {});
        assertEquals(
                new TreeSet<>(READERS.keySet()),
                readers.stream().map(FormatReader::id).collect(Collectors.toSet()));
        return readers.stream().map(reader -> DynamicTest.dynamicTest(reader.id(), () -> fuzz(reader, context)));
    }

    private void fuzz(FormatReader<?> reader, ReadContext context) throws Exception {
        try (Fuzzer fuzzer = new Fuzzer(PARSER_BYTES)) {
            for (String name : READERS.get(reader.id()).split(" ", -1)) {
                Path file = SAMPLES.resolve(name);
                byte[] sample = name.startsWith(".") ? written(name.substring(1), context) : Files.readAllBytes(file);
                reader.read(file, sample, context);
                fuzzer.run(reader.id() + "-" + name, sample, 60 * Fuzzer.SCALE, input -> {
                    assertTrue(reader.recognises(file, input) <= FormatReader.BY_CONTENT);
                    try {
                        return reader.read(file, input, context);
                    } catch (InputException e) {
                        assertFalse(e.diagnostics().get(0).origin().file().isEmpty(), e::getMessage);
                        throw e;
                    }
                });
            }
        }
    }

    private byte[] written(String ending, ReadContext context) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Session session = container.engine().open()) {
            if (ending.equals("xyz")) {
                session.write(
                        context.read(SAMPLES.resolve("block.p3d"), VolumeGrid.class), VolumeGrid.class, ending, out);
            } else {
                session.write(
                        context.read(SAMPLES.resolve("plate.wgs"), SurfaceModel.class),
                        SurfaceModel.class,
                        ending,
                        out);
            }
        }
        return out.toByteArray();
    }

    /** JSON's null is read as NaN, and an expression may have no value, so only the reading is judged. */
    @Test
    void jsonAndExpressions() throws Exception {
        try (Fuzzer fuzzer = new Fuzzer(PARSER_BYTES)) {
            fuzzer.run(
                    "request.json",
                    Files.readAllBytes(SAMPLES.resolve("request.json")),
                    300 * Fuzzer.SCALE,
                    input -> JsonReader.read(text(input)).toString());
            byte[] formula =
                    "=-max(1.5e3, a.CL^2, 3)/(2 + sqrt(b))**0.5 - atan2(pi, .5)".getBytes(StandardCharsets.UTF_8);
            fuzzer.run(
                    "expression",
                    formula,
                    300 * Fuzzer.SCALE,
                    input -> Double.toString(Expression.parse(text(input)).derivative(name -> 2, name -> 1)));
        }
    }

    /** A check reads every key, builds the geometry, and has the method look at the problem. */
    @Test
    void cases() throws Exception {
        try (Fuzzer fuzzer = new Fuzzer(Long.MAX_VALUE);
                Session session = container.engine().open()) {
            for (Path example : new Installation(Fixtures.HOME).exampleCases()) {
                String name = example.getFileName().toString();
                int trials = Fuzzer.SCALE > 1 ? Fuzzer.SCALE : CASES.contains(name) ? 15 : 0;
                fuzzer.run(name, Files.readAllBytes(example), trials, input -> {
                    Watch watch = new Watch();
                    Review review = watch.passing(session.check(
                            Request.of(example).withText(text(input)).withThreads(1), watch));
                    if (review.status() == Status.UNSUPPORTED) {
                        throw new InputException(review.diagnostics());
                    }
                    return review;
                });
            }
        }
    }

    @Test
    @EnabledIfSystemProperty(
            named = "kutta.fuzz",
            matches = ".+",
            disabledReason = "Each trial is a solve; set kutta.fuzz")
    void restartFiles() throws Exception {
        try (Fuzzer fuzzer = new Fuzzer(Long.MAX_VALUE);
                Session session = container.engine().open()) {
            for (Path sample : StoredTest.restarts()) {
                Path file = folder.resolve(Fixtures.names(sample).stream()
                        .filter(name -> !name.matches("case.yaml|values.properties"))
                        .findFirst()
                        .orElseThrow());
                Request request =
                        request(Files.readString(sample.resolve("case.yaml"))).withThreads(1);
                fuzzer.run(
                        sample.getFileName().toString(),
                        Files.readAllBytes(sample.resolve(file.getFileName())),
                        Math.max(1, Fuzzer.SCALE / 4),
                        input -> {
                            Files.write(file, input);
                            Watch watch = new Watch();
                            return watch.passing(session.run(request, watch))
                                    .record()
                                    .points()
                                    .get(0)
                                    .result()
                                    .values();
                        });
            }
        }
    }

    private static String text(byte[] input) {
        return new String(input, StandardCharsets.UTF_8);
    }
}
