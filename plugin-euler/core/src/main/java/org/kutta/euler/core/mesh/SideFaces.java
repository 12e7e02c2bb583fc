package org.kutta.euler.core.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.Side;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.input.Option;
import org.kutta.numerics.grid.Connections;

/** Makes the side faces of the finest level from a grid's patches and points. */
final class SideFaces {
    private SideFaces() {}

    static void add(Level level, VolumeGrid grid, Function<Patch.Label, Optional<Condition>> conditions) {
        Connections connections = new Connections(grid.blocks());
        BoundaryFace.Kind[] kinds = kinds(grid, connections, conditions);
        for (int n = 0; n < kinds.length; n++) {
            Connections.Face face = connections.faces().get(n);
            Block block = level.blocks().get(face.block());
            Side side = face.side();
            int across = side.isMax() ? block.grid().cells(side.axis()) - 1 : 0;
            int cell = block.index(0, 0, 0)
                    + across * block.stride(block.gridAxis(side.axis()))
                    + face.first() * block.stride(block.gridAxis(side.firstAxis()))
                    + face.second() * block.stride(block.gridAxis(side.secondAxis()));
            Vec3 centre = connections.centre(face);
            if (joins(kinds[n]) && connections.partner(n) == Connections.NONE) {
                throw new InputException(Diagnostic.error(
                        "The side " + Option.spell(side) + " of block " + (face.block() + 1) + " joins no other at "
                                + centre + ".",
                        "Blocks must meet point to point; give any other side a boundary condition."));
            }
            level.add(new SideFace(
                    level, block, Side.of(block.gridAxis(side.axis()), side.isMax()), cell, centre, kinds[n]));
        }
        for (int n = 0; n < kinds.length; n++) {
            if (joins(kinds[n])) {
                level.faces().get(n).partner = level.faces().get(connections.partner(n));
            }
        }
    }

    private static boolean joins(BoundaryFace.Kind kind) {
        return kind.label().equals(SideFace.JOINT) || kind.label().role() == Patch.Role.DISK;
    }

    private static BoundaryFace.Kind[] kinds(
            VolumeGrid grid, Connections connections, Function<Patch.Label, Optional<Condition>> conditions) {
        Map<Patch.Label, BoundaryFace.Kind> known = new HashMap<>();
        Function<Patch.Label, BoundaryFace.Kind> kindOf = label -> known.computeIfAbsent(
                label,
                added -> new BoundaryFace.Kind(label, conditions.apply(label).orElse(null)));
        BoundaryFace.Kind joint = new BoundaryFace.Kind(SideFace.JOINT, null);
        BoundaryFace.Kind[] kinds = new BoundaryFace.Kind[connections.faces().size()];
        Arrays.fill(kinds, joint);
        for (Patch patch : grid.patches()) {
            BoundaryFace.Kind kind = kindOf.apply(patch.label());
            for (int second = patch.from2(); second < patch.to2(); second++) {
                for (int first = patch.from1(); first < patch.to1(); first++) {
                    kinds[connections.number(patch.block(), patch.side(), first, second)] = kind;
                }
            }
        }
        for (int n = 0; n < kinds.length; n++) {
            if (connections.isCollapsed(n)) {
                kinds[n] = kindOf.apply(Patch.Label.of(Patch.Role.CENTRELINE));
            }
        }
        return kinds;
    }
}
