package org.kutta.kernel.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.engine.Monitor;
import org.kutta.api.solver.RunContext;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.registry.Providers;
import org.kutta.kernel.registry.Registry;

class MemoTest {
    private final Workspace workspace = new Workspace(
            new Sources(Path.of("case.yaml"), new Providers(new Registry(List::of).lease())), 4, Monitor.NONE);
    private final List<String> computed = Collections.synchronizedList(new ArrayList<>());

    private PointContext context() {
        return new PointContext(workspace, workspace.memo().begin(""));
    }

    /** Solves a point that needs large factors, which need a mesh. */
    private void point(String role, String factors) {
        try (Memo.User user = workspace.memo().begin(role)) {
            RunContext run = new PointContext(workspace, user);
            user.forecast(10_000_000_000L);
            get(run, factors, () -> get(run, "mesh", () -> {}));
        }
    }

    private String get(RunContext run, String key, Runnable body) {
        return run.shared(key, String.class, () -> {
            computed.add(key);
            body.run();
            return key;
        });
    }

    @Test
    void computesOnceHoweverManyThreadsAsk() throws InterruptedException {
        RunContext run = context();
        List<Thread> threads = Stream.generate(
                        () -> new Thread(() -> get(run, "slow", () -> LockSupport.parkNanos(50_000_000))))
                .limit(8)
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        assertEquals(List.of("slow"), computed);
    }

    @Test
    void replaysWhatNestedAndParallelWorkReported() {
        PointContext first = context();
        get(first, "mesh", () -> first.report(Diagnostic.note("from the mesh")));
        first.report(Diagnostic.note("of this point alone"));
        get(first, "factors", () -> {
            get(first, "mesh", () -> {});
            first.parallel(20, index -> {
                LockSupport.parkNanos(1_000_000);
                first.report(Diagnostic.note("row " + index));
            });
        });
        PointContext second = context();
        get(second, "factors", () -> {});
        assertEquals(21, second.reported().size());
        assertTrue(second.reported().contains(Diagnostic.note("from the mesh")));
    }

    @Test
    void aMachSweepKeepsItsMeshAndDropsOldFactors() {
        List.of("a", "a", "b", "b", "a").forEach(factors -> point("", factors));
        assertEquals(List.of("a", "mesh", "b", "a"), computed);
    }

    @Test
    void stepsThatTakeTurnsKeepTheirOwnFactors() {
        List.of("a", "b", "a", "b").forEach(step -> point(step, step));
        assertEquals(List.of("a", "mesh", "b"), computed);
    }

    @Test
    void smallValuesOutlastTheirPoint() {
        for (String key : List.of("a", "b", "a")) {
            try (Memo.User user = workspace.memo().begin("")) {
                user.forecast(10_000_000_000L);
                new PointContext(workspace, user).shared(key, Boolean.class, 100, () -> computed.add(key));
            }
        }
        assertEquals(List.of("a", "b"), computed);
    }

    @Test
    void remembersARefusalButNotACrash() {
        RunContext run = context();
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThrows(
                    InputException.class,
                    () -> get(run, "refused", () -> {
                        throw new InputException(Diagnostic.error("No.", ""));
                    }));
            assertThrows(
                    ArithmeticException.class,
                    () -> get(run, "crashed", () -> {
                        throw new ArithmeticException();
                    }));
        }
        assertEquals(List.of("refused", "crashed", "crashed"), computed);
    }

    @Test
    void aValueThatNeedsItselfFailsAndDoesNotHang() {
        RunContext run = context();
        assertThrows(IllegalStateException.class, () -> get(run, "loop", () -> get(run, "loop", () -> {})));
    }
}
