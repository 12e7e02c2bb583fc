package org.kutta.euler.core.viscous;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.solver.Problem;
import org.kutta.euler.core.mesh.Level;
import org.kutta.euler.core.mesh.SideFace;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.output.Forces;
import org.kutta.euler.core.scheme.Multigrid;

/** Finds the strips of an automatic grid. It wraps a wing along its first index, from the lower trailing edge, and its third is the span. */
public final class BlockStrips {
    private record Joint(SideFace face, Multigrid multigrid) implements WakePoint {
        @Override
        public Vec3 centre() {
            return face.centre;
        }

        @Override
        public double area() {
            return face.area;
        }

        @Override
        public double pressure() {
            double[] pressures = multigrid.level().cells()[State.PRESSURE];
            return 0.5 * (pressures[face.cell] + pressures[face.partner().cell]);
        }

        @Override
        public void blow(double rate) {
            multigrid.setSource(face.cell, 0.5 * rate);
            multigrid.setSource(face.partner().cell, 0.5 * rate);
        }
    }

    private BlockStrips() {}

    public static Strips of(Problem problem, Level level, Multigrid multigrid) {
        Map<Integer, SideFace> joints = new HashMap<>();
        Map<Long, List<SideFace>> byRow = new TreeMap<>();
        for (SideFace face : level.faces()) {
            if (face.joins() && face.block.gridAxis(face.axis) == 0 && face.inward < 0) {
                joints.put(face.cell, face);
            } else if (Forces.isWall(face)
                    && problem.geometry()
                            .part(face.label.part())
                            .filter(ViscousCoupling::covers)
                            .isPresent()) {
                long row = ((long) face.block.number() << 32) + face.block.indices(face.cell)[face.block.gridAxis(2)];
                byRow.computeIfAbsent(row, added -> new ArrayList<>()).add(0, face);
            }
        }
        List<WingStrip> rows = new ArrayList<>();
        for (List<SideFace> faces : byRow.values()) {
            SideFace first = faces.get(0);
            List<WakePoint> wake = IntStream.range(0, first.block.cells(first.axis))
                    .map(n -> first.cell + n * first.inward)
                    .takeWhile(joints::containsKey)
                    .<WakePoint>mapToObj(cell -> new Joint(Objects.requireNonNull(joints.get(cell)), multigrid))
                    .toList();
            rows.add(new WingStrip(level.cells(), List.copyOf(faces), wake));
        }
        return new Strips(rows, 0, () -> {}, () -> {});
    }
}
