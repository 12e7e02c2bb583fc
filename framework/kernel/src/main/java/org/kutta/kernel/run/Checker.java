package org.kutta.kernel.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.kutta.api.InputException;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Review;
import org.kutta.api.result.Status;
import org.kutta.kernel.registry.Providers;

/** Goes through every point of a case as a run would, but solves none. */
public final class Checker {
    private Checker() {}

    public static Review check(Request request, Providers providers, Monitor monitor) {
        try {
            return check(OpenCase.read(request, providers, monitor), monitor);
        } catch (InputException e) {
            return new Review(Status.UNSUPPORTED, 0, List.of(), 0, 0, e.diagnostics());
        } catch (CancellationException e) {
            return new Review(Status.CANCELLED, 0, List.of(), 0, 0, List.of());
        }
    }

    private static Review check(OpenCase open, Monitor monitor) {
        Status status = Status.CONVERGED;
        Set<String> methods = new LinkedHashSet<>();
        double seconds = 0;
        long bytes = 0;
        int done = 0;
        for (List<Integer> group : Schedule.groups(open.file())) {
            double slowest = 0;
            for (int point : group) {
                if (monitor.cancelled()) {
                    throw new CancellationException();
                }
                monitor.started(done++, open.file().size(), open.label(point));
                Plan plan = open.planner().plan(point);
                open.workspace().memo().endPoint();
                open.findings().addAll(plan.diagnostics());
                status = OpenCase.worse(status, plan.state().status);
                Plan.Job job = plan.job();
                if (job != null) {
                    methods.add(plan.method());
                    slowest = Math.max(slowest, job.assessment().seconds());
                    bytes = Math.max(bytes, job.assessment().bytes());
                }
            }
            seconds += slowest; // the points of a group share most of their work
        }
        return new Review(
                status,
                done,
                List.copyOf(methods),
                seconds,
                bytes,
                open.findings().list());
    }
}
