package org.kutta.panel.core.influence;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.kutta.api.Vec3;
import org.kutta.numerics.linear.LuFactors;

/**
 * Has the subsonic kernels compiled while the model is still being built. Until then, vector code runs about a hundred times
 * slower, and takes the cores that the compiler needs.
 *
 * <p>The compiler takes a method after some thousands of calls, and drops it from its queue if no call follows within 50 ms. So a
 * thread that mostly sleeps keeps calling the kernels. Most calls have no points: they count, and cost nearly nothing.
 */
public final class WarmUp {
    private static final int ROUNDS = 150;
    private static final long PAUSE_NANOSECONDS = 6_000_000;

    /** Calls in one round. */
    private static final int EMPTY_CALLS = 100, FULL_CALLS = 2;

    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private final Panel panel = Panel.quadrilateral(Vec3.ZERO, Vec3.X, new Vec3(1, 1, 0.1), Vec3.Y);
    private final List<Facet> facets = panel.facets(Vec3.ZERO);
    private final NearField near = new NearField(Metric.SUBSONIC);
    private final FarField far = new FarField(Metric.SUBSONIC);

    private WarmUp() {
        for (int lane = 0; lane < 2 * Lanes.STEP; lane++) {
            Vec3 point = lane == 0 ? panel.point(0, 0) : new Vec3(lane, 0.5, lane);
            Lanes.store(point, near.points, lane);
            Lanes.store(point, far.points, lane);
        }
    }

    /** Starts this, once in a process. It ends by itself after a second or two. */
    public static void subsonicPotentials() {
        if (!STARTED.getAndSet(true)) {
            Thread thread = new Thread(() -> new WarmUp().run(), "kutta-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void run() {

        for (int round = 0; round < ROUNDS; round++) {
            for (int call = 0; call < FULL_CALLS + EMPTY_CALLS; call++) {
                panelKernels(call < FULL_CALLS ? 2 * Lanes.STEP : 0);
            }
            LuFactors.exercise();
            NearBlock.exercise(facets.size() * EMPTY_CALLS, facets.size() * FULL_CALLS);
            LockSupport.parkNanos(PAUSE_NANOSECONDS);
        }
    }

    private void panelKernels(int count) {
        near.evaluate(facets, panel.nodes(), false, count);
        for (int call = 0; call < facets.size(); call++) {
            far.measure(panel, BlockInfluence.FAR_RADII, count);
            far.potential(count);
            Lanes.addScaled(1, far.terms, 0, near.influence, 0, count);
        }
    }
}
