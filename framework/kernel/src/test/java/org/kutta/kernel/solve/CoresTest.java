package org.kutta.kernel.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class CoresTest {
    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicInteger most = new AtomicInteger();

    private boolean work() {
        most.accumulateAndGet(busy.incrementAndGet(), Math::max);
        LockSupport.parkNanos(200_000);
        busy.decrementAndGet();
        return true;
    }

    private static void meet(CountDownLatch all) {
        all.countDown();
        try {
            assertTrue(all.await(60, TimeUnit.SECONDS));
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Test
    void nestedLoopsDoEveryTaskOnceOnNoMoreThanTheirCores() {
        Set<Integer> done = ConcurrentHashMap.newKeySet();
        try (Cores cores = new Cores(3)) {
            cores.parallel(
                    20, outer -> cores.parallel(20, inner -> assertTrue(work() && done.add(20 * outer + inner))));
        }
        assertEquals(400, done.size());
        assertTrue(most.get() <= 3, most::toString);
    }

    @Test
    void aThreadThatWaitsLendsItsCoreToTheWorkThatItWaitsFor() {
        CountDownLatch both = new CountDownLatch(2);
        Object lock = new Object();
        try (Cores cores = new Cores(2)) {
            cores.parallel(2, point -> {
                if (point == 0) {
                    cores.parallel(2, task -> meet(both));
                } else {
                    synchronized (lock) {
                        cores.await(lock, () -> both.getCount() == 0, () -> {});
                    }
                }
            });
        }
        assertEquals(0, both.getCount());
    }

    @Test
    void aFailureReachesTheCaller() {
        try (Cores cores = new Cores(3)) {
            assertThrows(ArithmeticException.class, () -> cores.map(100, index -> 1 / (index - 50)));
        }
    }

    @Test
    void solvesThatDoNotFitTogetherTakeTurns() {
        try (Cores cores = new Cores(4)) {
            Room room = new Room(cores);
            cores.map(40, index -> room.with(Runtime.getRuntime().maxMemory() / 3, () -> {}, this::work));
        }
        assertEquals(1, most.get());
    }

    @Test
    void aSolveThatRunsOutOfMemoryInCompanyIsTriedAlone() {
        CountDownLatch both = new CountDownLatch(2);
        AtomicInteger attempts = new AtomicInteger();
        try (Cores cores = new Cores(2)) {
            Room room = new Room(cores);
            cores.map(
                    2,
                    index -> room.with(0, () -> {}, () -> {
                        if (attempts.incrementAndGet() <= 2) {
                            meet(both);
                            throw new OutOfMemoryError();
                        }
                        return work();
                    }));
        }
        assertEquals(List.of(4, 1), List.of(attempts.get(), most.get()));
    }
}
