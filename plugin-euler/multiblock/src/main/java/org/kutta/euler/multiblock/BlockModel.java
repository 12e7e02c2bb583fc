package org.kutta.euler.multiblock;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.kutta.api.field.FlowField;
import org.kutta.api.grid.Flux;
import org.kutta.api.grid.VolumeFlow;
import org.kutta.api.input.Settings;
import org.kutta.api.result.History;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.field.GridProbe;
import org.kutta.euler.core.field.GridSampler;
import org.kutta.euler.core.field.NodalFlow;
import org.kutta.euler.core.field.Probe;
import org.kutta.euler.core.field.VolumeFiles;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.FlowCells;
import org.kutta.euler.core.mesh.Level;
import org.kutta.euler.core.mesh.Mesh;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.output.Forces;
import org.kutta.euler.core.scheme.Cycles;
import org.kutta.euler.core.scheme.FullMultigrid;
import org.kutta.euler.core.scheme.Multigrid;
import org.kutta.euler.core.scheme.Pace;
import org.kutta.euler.core.scheme.Scheme;
import org.kutta.euler.core.scheme.TimeMarch;
import org.kutta.euler.core.steady.Diagnosis;
import org.kutta.euler.core.steady.Keys;
import org.kutta.euler.core.steady.Model;
import org.kutta.euler.core.steady.Report;
import org.kutta.euler.core.steady.Steady;
import org.kutta.euler.core.viscous.BlockStrips;
import org.kutta.euler.core.viscous.Strips;
import org.kutta.numerics.loads.Coefficients;

/** A problem on structured blocks. */
final class BlockModel implements Model {
    /** Grids with fewer cells are solved before the vector kernels could be compiled. */
    private static final int LEAST_VECTOR_CELLS = 12_000;

    private final Problem problem;
    private final Settings options;
    private final Mesh mesh;
    private final RunContext run;
    private final Multigrid multigrid;
    private final Cycles cycles;

    BlockModel(Problem problem, Mesh mesh, RunContext run) {
        this.problem = problem;
        this.mesh = mesh;
        this.run = run;
        options = problem.options();
        Scheme scheme = new Scheme(
                State.freeStream(problem.flow()),
                problem.flow().air().gamma(),
                run.services().variant(Flux.class, options.text(BlockKeys.FLUX)),
                options.number(BlockKeys.DISSIPATION),
                mesh.finest().cellCount() >= LEAST_VECTOR_CELLS);
        multigrid = new Multigrid(mesh, scheme, run);
        cycles = new FullMultigrid(mesh, multigrid, Keys.limits(options), run);
    }

    @Override
    public Border border() {
        return mesh.finest();
    }

    @Override
    public List<Level> levels() {
        return mesh.levels();
    }

    @Override
    public Cycles cycles() {
        return cycles;
    }

    @Override
    public List<Pace> paces() {
        return new Pace(
                        options.number(BlockKeys.COURANT),
                        options.integer(BlockKeys.LEVELS),
                        Pace.BOLD.visits(),
                        Pace.BOLD.relaxation(),
                        options.flag(BlockKeys.ENTHALPY_DAMPING))
                .withRetreats();
    }

    @Override
    public Strips strips() {
        return BlockStrips.of(problem, mesh.finest(), multigrid);
    }

    @Override
    public String remark() {
        return ", whose worst skew is " + Math.round(mesh.quality().worstSkew()) + "°";
    }

    @Override
    public FlowCells cells() {
        return mesh.finest();
    }

    @Override
    public Supplier<Probe> addVolume(Result.Builder result) {
        VolumeFlow flow = NodalFlow.of(mesh, problem.flow(), run);
        result.output(FlowField.PORT.name(), GridSampler.field(flow));
        if (options.flag(Keys.VTK)) {
            result.mesh(VolumeFiles.mesh(flow, 0.01 * problem.reference().chord()));
        }
        VolumeFiles.addPlot3d(result, flow, options.choice(Keys.PLOT3D, VolumeFiles.Plot3d.class), run);
        return () -> new GridProbe(flow);
    }

    /** Follows the flow in time. */
    Result march(Settings time) {
        List<Quantity> columns = new ArrayList<>(List.of(Quantity.of("time", "s", "Time since the start")));
        columns.addAll(Coefficients.QUANTITIES);
        Table.Builder table = Table.builder("time-history", "Loads in time", columns)
                .plot(new Table.Plot("Lift in time", "time", Quantity.CL.name(), "", false));
        multigrid.reset(0, paces().get(0));
        Steady.startFromFile(problem, this, run);
        multigrid.resume();
        TimeMarch march = new TimeMarch(mesh, multigrid, paces().get(0), run);
        double step = time.number(BlockKeys.STEP);
        int steps = time.integer(BlockKeys.STEPS);
        int taken = 0;
        while (taken < steps && march.advance(step * problem.flow().air().soundSpeed())) {
            List<Object> row = new ArrayList<>(List.of(++taken * step));
            row.addAll(new Forces(problem, border()).coefficients().values());
            table.row(row.toArray());
            run.progress("Time steps", (double) taken / steps);
        }
        Result.Builder result = Result.builder()
                .table(table.build())
                .history(new History("Residual of each time step", march.residuals()));
        if (taken < steps) {
            return result.diagnostic(Diagnosis.ofTimeStep(taken + 1, march.trouble(), problem))
                    .build(Status.NOT_CONVERGED);
        }
        new Report(problem, this, run).addTo(result, Optional.empty());
        return result.build(Status.CONVERGED);
    }
}
