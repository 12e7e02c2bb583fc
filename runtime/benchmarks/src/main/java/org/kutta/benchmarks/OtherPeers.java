package org.kutta.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kutta.api.validation.DataFiles;

/** Small cases as whole processes, beside their peers' stated times on one AMD EPYC core. */
public final class OtherPeers implements Benchmark {
    private static final int RUNS = 3;
    private static final double AVL = 1;
    private static final double MACHLINE = 4.3;

    @Override
    public String name() {
        return "small";
    }

    @Override
    public List<Row> run() throws IOException, InterruptedException {
        List<Row> rows = new ArrayList<>();
        Optional<String> wing = Cases.oneraM6(0.699);
        if (wing.isPresent()) {
            double seconds = Cases.seconds(RUNS, wing.get() + "method: panel.lattice\noptions: {resolution: fine}", 2);
            rows.add(new Row("M6, 1,728 vortices", seconds, "AVL 3.32 (stated baseline)", AVL));
        }
        Optional<Path> delta = Processes.data("panel/meshes/delta_wing_clustered_mesh_coarse.vtk");
        if (delta.isPresent()) {
            String text = "geometry: {wing: {type: mesh, up: y, file: " + DataFiles.quoted(delta.get())
                    + "}}\nflow: {mach: 1.62, alpha: 2}\nmethod: panel.higher-order";
            rows.add(new Row(
                    "Love's delta, Mach 1.62, 3,184 triangles",
                    Cases.seconds(RUNS, text, 2),
                    "MachLine (stated baseline)",
                    MACHLINE));
        }
        String airfoil =
                "geometry: {foil: {type: airfoil, airfoil: naca0012}}\nflow: {mach: 0.8, alpha: 1.25}\nmethod: euler.multiblock";
        rows.add(new Row("NACA 0012, Mach 0.8, Euler", Cases.seconds(RUNS, airfoil, 2), Cases.SU2, Cases.SU2_AIRFOIL));
        return rows;
    }
}
