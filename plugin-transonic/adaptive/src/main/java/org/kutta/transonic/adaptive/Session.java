package org.kutta.transonic.adaptive;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.design.WallSession;
import org.kutta.api.result.History;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.RunContext;
import org.kutta.transonic.core.Chunks;
import org.kutta.transonic.core.State;

/** One flow whose walls a design method blows through. After the first step the grid stays as it is. */
final class Session implements WallSession {
    private final Analysis analysis;
    private final RunContext run;
    private boolean hasStarted;
    private List<Walls.Face> faces = List.of();

    Session(Analysis analysis, RunContext run) {
        this.analysis = analysis;
        this.run = run;
    }

    @Override
    public Optional<Diagnostic> step(Effort effort) {
        if (hasStarted) {
            return effort == Effort.CONVERGE ? analysis.converge() : analysis.advance(effort == Effort.LOCAL ? 1 : 2);
        }
        hasStarted = true;
        Optional<Diagnostic> failure = analysis.solve();
        faces = analysis.newton().equations.walls.faces.stream()
                .filter(Walls.Face::isSolid)
                .toList();
        return failure;
    }

    @Override
    public boolean mirrored() {
        return analysis.model.skin.isHalf();
    }

    @Override
    public List<Face> faces() {
        return faces.stream()
                .map(face -> new Face(face.patch.part(), face.patch.tag(), face.centre, face.normal(), face.area))
                .toList();
    }

    @Override
    public List<Sample> samples() {
        Velocities velocities = new Velocities(analysis.newton());
        Sample[] samples = new Sample[faces.size()];
        Chunks.each(
                run,
                samples.length,
                (from, to) -> IntStream.range(from, to).forEach(n -> {
                    Walls.Face face = faces.get(n);
                    State state = velocities.on(face, face.centre, face.normal());
                    samples[n] = new Sample(
                            state.cp(), state.gas().density(state.velocity().dot(state.velocity())), state.velocity());
                }));
        return List.of(samples);
    }

    @Override
    public void blow(double[] massFlux) {
        for (int n = 0; n < faces.size(); n++) {
            faces.get(n).blown = massFlux[n];
        }
    }

    @Override
    public double work() {
        return analysis.work();
    }

    @Override
    public Result result() {
        Result.Builder result = record();
        new Report(analysis, run).addTo(result);
        return result.build(Status.CONVERGED);
    }

    /** Returns how the solution went, without its answer. */
    Result.Builder record() {
        return Result.builder().history(new History("mass", analysis.history)).table(analysis.grids.build());
    }
}
