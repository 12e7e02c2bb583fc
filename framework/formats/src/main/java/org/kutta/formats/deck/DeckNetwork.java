package org.kutta.formats.deck;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.formats.Reflection;

/**
 * A network as a deck gives it.
 *
 * @param line where its type is given
 * @param kt its boundary condition type
 * @param variant the second field of the type card
 * @param fluxes for the types that take them, the cards with each panel's values for up to four onset flows
 */
record DeckNetwork(String name, int line, int kt, int variant, PointGrid grid, List<Card> fluxes) {
    Network.Role role() {
        return switch (kt) {
            case 2, 12 -> Network.Role.SHEET;
            case 5 -> Network.Role.BASE;
            case 18, 19 -> variant == 1 ? Network.Role.BASE_WAKE : Network.Role.WAKE;
            case 20 -> Network.Role.CARRY_OVER;
            default -> Network.Role.WALL;
        };
    }

    /** Names the boundary condition if no case can stand for it; otherwise returns an empty string. */
    String unsupported() {
        return switch (kt) {
            case 1, 5, 9, 18, 20 -> "";
            case 2 -> variant == 1 ? "thin wall with simulated thickness" : "";
            case 3, 13 -> "superinclined surface";
            case 4, 14 -> "inlet with a perturbation flux";
            case 6 -> "passive sources";
            case 7, 17 -> "source-only wall";
            case 8, 15 -> "direct wall";
            case 11, 12 -> "wall with a velocity condition";
            case 19 -> "design wake";
            case 21 -> "doublet-only potential condition";
            default -> "general boundary condition";
        };
    }

    /** Returns its image in z = 0, or nothing if it lies in that plane. */
    Optional<DeckNetwork> image() {
        // A carry-over wake keeps its first point, so its columns stay in order.
        return Reflection.of(grid, Vec3.Z)
                .map(image -> new DeckNetwork(
                        name + "-image", line, kt, variant, kt == 20 ? image : image.flipped(), fluxes));
    }
}
