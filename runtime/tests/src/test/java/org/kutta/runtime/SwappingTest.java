package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.engine.InstalledMethod;
import org.kutta.api.engine.Session;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;

class SwappingTest extends InFramework {
    private Bundle bundle(String name) {
        return Arrays.stream(container.context().getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void versionsLiveSideBySide() throws Exception {
        container.install(Fixtures.probe(folder, "quick", 10));
        container.install(Fixtures.probe(folder, "quick", 2));

        RunRecord record = run(plate("").withMethods(List.of("probe.quick", "probe.quick@1.0.0", "probe.quick@2")));

        assertEquals(List.of(10.0, 1.0, 2.0), values(record, "release"));
        assertEquals("probe.quick@10.0.0", record.points().get(0).method());
        assertEquals("1.0.0, 10.0.0, 2.0.0", record.provenance().bundles().get("fixture.quick"));
        assertFalse(record.provenance().bundles().containsKey("fixture.slow"));
        assertMentions(
                assertThrows(InputException.class, () -> run(plate("").withMethods(List.of("probe.quick@3.0.0")))),
                "probe.quick@2.0.0");
    }

    @Test
    void aRunFinishesOnTheVersionThatItLeased() throws Exception {
        Bundle old = bundle("fixture.quick");
        Path gate = folder.resolve("gate");
        CompletableFuture<RunRecord> slow = CompletableFuture.supplyAsync(
                () -> run(plate("options: {act: wait, gate: '" + gate + "'}\nsweep: {flow.alpha: [1, 2]}")));
        Fixtures.await("the run has begun", () -> Files.exists(folder.resolve("gate.reached")));

        container.install(Fixtures.probe(folder, "quick", 2));
        CompletableFuture<Void> gone = container.engine().retire(old.getBundleId());
        assertEquals(2, only(plate("")).value("release"));
        assertThrows(InputException.class, () -> run(plate("").withMethods(List.of("probe.quick@1.0.0"))));
        assertEquals(Bundle.ACTIVE, old.getState());
        assertFalse(gone.isDone());

        Files.createFile(gate);
        assertEquals(List.of(1.0, 1.0), values(slow.get(), "release"));
        assertEquals("1.0.0", slow.get().provenance().bundles().get("fixture.quick"));
        assertTrue(gone.isDone());
        assertEquals(Bundle.UNINSTALLED, old.getState());
    }

    @Test
    void oldClassLoadersAreCollectedWhileTheirResultsAreKept() throws Exception {
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        List<RunRecord> records = new ArrayList<>();
        for (int release = 2; release < 22; release++) {
            loaders.add(installRunAndRetire(release, records));
        }
        Fixtures.await("every old class loader is collected", () -> {
            System.gc();
            return loaders.stream().allMatch(loader -> loader.get() == null);
        });
        assertEquals(List.of(21.0), values(records.get(19), "release"));
    }

    private WeakReference<ClassLoader> installRunAndRetire(int release, List<RunRecord> records)
            throws IOException, BundleException {
        Bundle bundle = container.install(Fixtures.probe(folder, "quick", release));
        WeakReference<ClassLoader> loader =
                new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
        records.add(run(plate("")));
        container.engine().retire(bundle.getBundleId()).join();
        return loader;
    }

    /** This takes out the product's own methods too, one after another. */
    @Test
    void removingAnyMethodLeavesTheOthers() {
        List<InstalledMethod> left;
        try (Session session = container.engine().open()) {
            left = new ArrayList<>(session.methods());
        }
        left.sort(Comparator.comparing(method -> method.bundle().equals("fixture.quick")));
        while (left.size() > 1) {
            String removed = left.get(0).bundle();
            container.engine().retire(bundle(removed).getBundleId()).join();
            left.removeIf(method -> method.bundle().equals(removed));
            try (Session session = container.engine().open()) {
                assertEquals(Set.copyOf(ids(left)), Set.copyOf(ids(session.methods())));
            }
            assertEquals(Status.CONVERGED, only(plate("")).status());
        }
    }

    private static List<String> ids(List<InstalledMethod> methods) {
        return methods.stream().map(method -> method.description().id()).toList();
    }
}
