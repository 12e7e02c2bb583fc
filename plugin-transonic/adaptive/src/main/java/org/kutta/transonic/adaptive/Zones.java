package org.kutta.transonic.adaptive;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.geometry.Network;
import org.kutta.geometry.cut.CutCells;
import org.kutta.geometry.cut.Facet;
import org.kutta.geometry.cut.Groups;
import org.kutta.transonic.core.Gas;
import org.kutta.transonic.core.Patch;

/** The air of each element: the free stream's, or that of the exhaust whose jet it lies in. */
final class Zones {
    /**
     * One kind of air. Its potential is a perturbation of a uniform stream that has the ambient pressure.
     *
     * @param speed of that stream, over the free stream's
     */
    record Zone(Gas gas, double speed, double density) {
        static Zone of(Gas gas, boolean isJet) {
            double squared = isJet ? gas.speedSquaredUnder(0) : 1;
            return new Zone(gas, Math.sqrt(squared), gas.density(squared));
        }

        double massFlux() {
            return speed * density;
        }
    }

    private final Zone[] zones;
    private final Groups regions;
    private final Map<Integer, Vec3> anchors = new HashMap<>();

    Zones(Model model, CutCells cells) {
        regions = new Groups(cells.pieces());
        for (int aperture = 0; aperture < cells.apertures(); aperture++) {
            if (cells.to(aperture) >= 0) {
                regions.join(cells.from(aperture), cells.to(aperture));
            }
        }
        Map<Integer, Patch> sources = new HashMap<>();
        for (Facet facet : cells.facets()) {
            Patch patch = model.panel(facet).patch();
            if (patch.role() == Network.Role.BASE) {
                int region = regions.of(facet.front());
                Patch other = sources.putIfAbsent(region, patch);
                anchors.putIfAbsent(region, facet.centroid());
                // The first element is in a corner upstream.
                if (region == 0) {
                    throw refusal(
                            patch,
                            "No closed wake parts the air of '" + patch.tag() + "' from the free stream.",
                            "Shed a wake from all of its rim, or make it a wall.");
                }
                if (other != null && !other.equals(patch) && !totals(other).equals(totals(patch))) {
                    throw refusal(
                            patch,
                            "The jets of '" + patch.tag() + "' and '" + other.tag()
                                    + "' have different totals, and no wake between them.",
                            "Add one.");
                }
            }
        }
        Zone ambient = Zone.of(model.gas, false);
        Map<Integer, Zone> jets = new HashMap<>();
        sources.forEach((region, patch) -> jets.put(region, of(model, patch)));
        zones = new Zone[cells.pieces()];
        Arrays.setAll(zones, e -> jets.getOrDefault(regions.of(e), ambient));
    }

    /** Returns the air that issues from a base or an exhaust. */
    private static Zone of(Model model, Patch patch) {
        List<Double> totals = totals(patch);
        return Zone.of(model.gas.withTotals(totals.get(0), totals.get(1)), !totals.equals(List.of(1.0, 1.0)));
    }

    /** Returns a point of the bases that feed an element's air. */
    Vec3 anchor(int element) {
        return anchors.getOrDefault(regions.of(element), Vec3.ZERO);
    }

    /** Tells whether an element's air comes from a base or an exhaust. */
    boolean isFed(int element) {
        return anchors.containsKey(regions.of(element));
    }

    /** Counts the separate streams that issue from bases and exhausts. */
    int jets() {
        return anchors.size();
    }

    Zone at(int element) {
        return zones[element];
    }

    private static List<Double> totals(Patch patch) {
        return patch.is(BoundaryType.EXHAUST)
                ? List.of(
                        patch.settings().number("totalPressureRatio"),
                        patch.settings().number("totalTemperatureRatio"))
                : List.of(1.0, 1.0);
    }

    private static InputException refusal(Patch patch, String message, String remedy) {
        return new InputException(Diagnostic.error(message, remedy).on(patch.part()));
    }
}
