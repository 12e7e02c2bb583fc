package org.kutta.kernel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.steps.Solution;

/**
 * Solves the points of a sweep on all cores or workers, and hands them over in the order of the schedule, so that what is kept of them
 * does not depend on timing. Neither does the point from whose state each one starts.
 */
final class Sweeper {
    /** Where methods restart, so many points in a row each start from the one before. */
    private static final int CHAIN = 8;

    private final OpenCase open;
    private final @Nullable Journal journal;
    private final ObjIntConsumer<Solution> receiver;
    private final List<Integer> order = new ArrayList<>();
    private final int chain;

    private final AtomicInteger started = new AtomicInteger();

    // Guarded by this, and counted by place in the order.
    private final TreeMap<Integer, Solution> waiting = new TreeMap<>();
    private int handed;

    /** Prepares a sweep. The receiver is called by one thread at a time. */
    Sweeper(OpenCase open, @Nullable Journal journal, ObjIntConsumer<Solution> receiver) {
        this.journal = journal;
        this.open = open;
        this.receiver = receiver;
        Schedule.groups(open.file()).forEach(order::addAll);
        this.chain = order.size() > 1
                        && open.solver().analysis().restarts(open.file().tree(0, new Findings()))
                ? CHAIN
                : 1;
    }

    void run() {
        open.placement().parallel((order.size() + chain - 1) / chain, index -> {
            Map<String, byte[]> restarts = Map.of();
            Object kind = "";
            for (int place = index * chain; place < Math.min(order.size(), (index + 1) * chain); place++) {
                int point = order.get(place);
                Object own = chain == 1 ? "" : Schedule.discretisation(open.file(), point);
                awaitTurn(place);
                open.workspace().monitor().started(started.getAndIncrement(), order.size(), open.label(point));
                Map<String, byte[]> from = own.equals(kind) ? restarts : Map.of();
                Solution solution = journal == null ? open.solve(point, from) : journal.solve(point, from);
                restarts = solution.converged() ? solution.restarts() : Map.of();
                kind = own;
                finish(place, solution);
            }
        });
    }

    /** Bounds the results that can pile up behind a slow point. */
    private synchronized void awaitTurn(int place) {
        open.workspace().checkCancelled();
        open.workspace()
                .cores()
                .await(
                        this,
                        () -> place < handed + 2 * CHAIN * open.placement().width(),
                        open.workspace()::checkCancelled);
    }

    private synchronized void finish(int place, Solution solution) {
        waiting.put(place, solution);
        for (Solution next = waiting.remove(handed); next != null; next = waiting.remove(handed)) {
            receiver.accept(next, order.get(handed++));
        }
        notifyAll();
    }

    /** Hands over the finished points that wait behind unfinished ones, as they do after an interruption. */
    synchronized void flush() {
        waiting.forEach((place, solution) -> receiver.accept(solution, order.get(place)));
        waiting.clear();
    }
}
