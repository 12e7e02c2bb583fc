package org.kutta.benchmarks.kernel;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kutta.benchmarks.Benchmark;

/** Each hot loop on one core, beside the least time that the core's measured arithmetic and memory allow. */
public final class HotKernels implements Benchmark {
    @Override
    public String name() {
        return "kernels";
    }

    @Override
    public List<Row> run() {
        Machine machine = Machine.measure();
        return Stream.<Supplier<Kernel>>of(
                        PanelKernels::factorisation,
                        PanelKernels::influences,
                        PanelKernels::vortices,
                        GridKernels::fluxes,
                        GridKernels::stage,
                        GridKernels::blockSweep,
                        GridKernels::incompleteFactors)
                .map(kernel -> machine.beside(kernel.get()))
                .toList();
    }
}
