package org.kutta.transonic.inlet;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.transonic.core.Gas;
import org.kutta.transonic.core.Intake;
import org.kutta.transonic.core.Patch;
import org.kutta.transonic.core.Skin;

/** The fan faces and transpiring walls, with the area that each has in each piece. */
final class Openings {
    /**
     * One such surface.
     *
     * @param areas by piece
     * @param speed out of it, into the flow
     * @param engineScale from its area in the mesh to that of one whole engine
     */
    record Opening(Patch patch, Map<Integer, Double> areas, double speed, double engineScale) {
        double area() {
            return sum(areas);
        }
    }

    private final Map<Patch, Opening> openings = new LinkedHashMap<>();
    private final Gas gas;

    Openings(CutMesh cut, Model model) {
        gas = model.gas;
        Map<Patch, Map<Integer, Double>> areas = new LinkedHashMap<>();
        for (int piece = 0; piece < cut.level.pieces; piece++) {
            List<CutMesh.WallPoint> points = cut.walls.size(piece) == 0
                    ? List.of()
                    : Arrays.stream(cut.walls.of(piece))
                            .mapToObj(cut.wallPoints::get)
                            .toList();
            for (Patch patch : points.stream()
                    .map(CutMesh.WallPoint::patch)
                    .filter(Openings::isOpen)
                    .distinct()
                    .toList()) {
                areas.computeIfAbsent(patch, added -> new LinkedHashMap<>())
                        .put(piece, area(cut.wallArea(piece), points, patch));
            }
        }
        areas.forEach((patch, shares) -> {
            double scale = model.wholeOverMesh(cut.mesh) / model.skin.copies(patch);
            double flux = patch.is(BoundaryType.FAN_FACE)
                    ? -Intake.massFlux(patch.condition().orElseThrow(), scale * sum(shares), model.flow, gas)
                    : patch.settings().number("normalFlow") * gas.stream();
            double speed = gas.speedFor(Math.abs(flux));
            if (speed >= gas.sonicSpeed()) {
                throw new InputException(
                        Diagnostic.error("The flow through '" + patch.tag() + "' chokes.", "Reduce normalFlow.")
                                .on(patch.part()));
            }
            openings.put(patch, new Opening(patch, shares, Math.copySign(speed, flux), scale));
        });
        model.skin.panels().stream()
                .map(Skin.Panel::patch)
                .filter(patch -> patch.is(BoundaryType.FAN_FACE) && !areas.containsKey(patch))
                .findFirst()
                .ifPresent(patch -> {
                    throw new InputException(Diagnostic.error(
                                    "The flow does not reach the fan face '" + patch.tag() + "'.",
                                    "Extend the mesh over it, or put more lines across the duct.")
                            .on(patch.part()));
                });
    }

    List<Opening> fans() {
        return openings.values().stream()
                .filter(opening -> opening.patch().is(BoundaryType.FAN_FACE))
                .toList();
    }

    /** Returns the velocity out of a wall. That of transpiration is taken at the free stream's density. */
    double speed(Patch patch) {
        Opening opening = isOpen(patch) ? openings.get(patch) : null;
        if (opening == null) {
            return 0;
        }
        return patch.is(BoundaryType.FAN_FACE) ? opening.speed() : gas.massFlux(opening.speed());
    }

    /** Sets the sources of the finest level, given the mass flux as a function of the speed. */
    void apply(Balance balance, DoubleUnaryOperator massFlux) {
        Arrays.fill(balance.source, 0);
        for (Opening opening : openings.values()) {
            double flux = massFlux.applyAsDouble(opening.speed());
            opening.areas().forEach((piece, area) -> balance.source[piece] += flux * area);
        }
    }

    private static boolean isOpen(Patch patch) {
        return patch.is(BoundaryType.FAN_FACE) || patch.is(BoundaryType.TRANSPIRATION);
    }

    /**
     * Splits the area of a piece's walls between a patch and the rest: by their normals if those differ, and else by their wall
     * points.
     */
    private static double area(Vec3 wallArea, List<CutMesh.WallPoint> points, Patch patch) {
        Vec3 own = Vec3.ZERO;
        Vec3 rest = Vec3.ZERO;
        for (CutMesh.WallPoint point : points) {
            if (point.patch().equals(patch)) {
                own = own.plus(point.normal());
            } else {
                rest = rest.plus(point.normal());
            }
        }
        double cosine = own.unit().dot(rest.unit());
        double along = wallArea.dot(own.unit());
        return Math.max(
                0,
                Math.abs(cosine) > 0.9
                        ? along * own.length() / (own.length() + rest.length())
                        : (along - cosine * wallArea.dot(rest.unit())) / (1 - cosine * cosine));
    }

    private static double sum(Map<Integer, Double> areas) {
        return areas.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
