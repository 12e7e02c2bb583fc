package org.kutta.api.geometry;

import java.util.List;
import java.util.Set;
import org.kutta.api.Vec3;

/**
 * A whole vehicle as closed components that overlap where they meet, for methods that cut them with a grid of their own. There are
 * no junctions and, but for those of an imported surface, no wakes.
 *
 * @param surfaces never mirrored. A solid plume is a wall that is not loaded.
 * @param lofts those of its networks that are wings, pylons or cowls. Their rows run from the upper trailing edge round the nose to
 *     the lower, which is the same line; a sheet's run from the nose to the trailing edge.
 * @param symmetric whether it is its own image in y = 0, disks included
 */
public record Solids(SurfaceModel surfaces, List<Network> lofts, List<Disk> disks, boolean symmetric) {
    public Solids {
        lofts = List.copyOf(lofts);
        disks = List.copyOf(disks);
    }

    /**
     * The circle at right angles to x of a {@code disk} or a {@code propeller}.
     *
     * @param isImage whether it is the mirror image of the component's own
     */
    public record Disk(String part, Vec3 centre, double radius, boolean isImage) {}

    /**
     * Asks for the solids.
     *
     * @param refinement see {@link Resolution#refinement()}
     * @param open the surfaces through which air enters or leaves, as {@code component.surface}. A nacelle whose fan and exhaust are
     *     open is plugged between them.
     * @param plumes whether a base that is not open continues downstream as a solid, for a thousand lengths of its body
     */
    public record Request(double refinement, Set<String> open, boolean plumes) implements ViewRequest<Solids> {
        public Request {
            open = Set.copyOf(open);
        }

        @Override
        public Class<Solids> viewType() {
            return Solids.class;
        }
    }
}
