package org.kutta.api.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.geometry.ViewRequest;

/**
 * Structured blocks that fill the space around a vehicle. Where no patch covers a side, it joins the side that has the same
 * points. A later patch overrides an earlier one.
 *
 * @param mirrored whether this is the starboard half of a vehicle that is symmetric about y = 0
 * @param origin added to every point. The axis of an axisymmetric grid passes through it; for other grids it is zero.
 */
public record VolumeGrid(Space space, List<GridBlock> blocks, List<Patch> patches, boolean mirrored, Vec3 origin) {
    /** What the points stand for. */
    public enum Space {
        FULL,
        /** They lie in y = 0, and stand for a span of one metre. */
        PLANAR,
        /** They lie in y = 0 above the x axis, and stand for their whole revolution about it. */
        AXISYMMETRIC
    }

    public VolumeGrid {
        blocks = List.copyOf(blocks);
        patches = List.copyOf(patches);
    }

    public VolumeGrid(Space space, List<GridBlock> blocks, List<Patch> patches, boolean mirrored) {
        this(space, blocks, patches, mirrored, Vec3.ZERO);
    }

    /** How much of the symmetry of a geometry the flow about it shares. */
    public enum Symmetry {
        NONE,
        /** About the plane y = 0. */
        PLANE,
        /** About the x axis too. */
        AXIS
    }

    /**
     * Asks for a body-fitted grid for inviscid flow. An imported grid comes as it is, but for a mirror image.
     *
     * @param refinement see {@link Resolution#refinement()}
     * @param endPlates whether a wing ends on walls rather than in free tips
     * @param open the surfaces through which air enters or leaves, as {@code component.surface}
     */
    public record Request(double refinement, Symmetry symmetry, boolean endPlates, Set<String> open)
            implements ViewRequest<VolumeGrid> {
        public Request {
            open = Set.copyOf(open);
        }

        @Override
        public Class<VolumeGrid> viewType() {
            return VolumeGrid.class;
        }
    }

    /**
     * Asks for the three-dimensional grid round one body or nacelle and the disks on its axis, as if nothing else were there: no other
     * component, no pylon and no mirror image.
     *
     * @param isSymmetric whether a half will do, if the component is on y = 0
     */
    public record Around(String part, double refinement, boolean isSymmetric, Set<String> open)
            implements ViewRequest<VolumeGrid> {
        public Around {
            open = Set.copyOf(open);
        }

        @Override
        public Class<VolumeGrid> viewType() {
            return VolumeGrid.class;
        }
    }

    public int cells() {
        return blocks.stream().mapToInt(GridBlock::cells).sum();
    }

    /** Returns the whole vehicle's grid, in which the mirror images follow the blocks and join them in y = 0. */
    public VolumeGrid whole() {
        if (!mirrored) {
            return this;
        }
        List<GridBlock> all = new ArrayList<>(blocks);
        blocks.forEach(block -> all.add(block.map(Vec3::mirrored)));
        List<Patch> both = new ArrayList<>();
        for (Patch p : patches) {
            if (!isCentrePlane(p)) {
                both.add(p);
                both.add(new Patch(
                        p.block() + blocks.size(), p.side(), p.from1(), p.to1(), p.from2(), p.to2(), p.label()));
            }
        }
        return new VolumeGrid(space, all, both, false);
    }

    private boolean isCentrePlane(Patch patch) {
        GridBlock block = blocks.get(patch.block());
        Vec3 start = block.point(patch.side(), patch.from1(), patch.from2(), 0);
        Vec3 inside = block.point(patch.side(), patch.from1(), patch.from2(), 1);
        return patch.label().role() == Patch.Role.SYMMETRY && Math.abs(start.y()) <= 0.01 * start.distance(inside);
    }
}
