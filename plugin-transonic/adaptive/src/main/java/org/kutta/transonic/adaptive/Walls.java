package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.geometry.Network;
import org.kutta.api.input.Settings;
import org.kutta.geometry.cut.Facet;
import org.kutta.transonic.core.Buckets;
import org.kutta.transonic.core.Intake;
import org.kutta.transonic.core.Patch;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.Skin;

/** The wetted surfaces in each element, and what their conditions add to the equations. */
final class Walls {
    /** The flux for each unit of speed by which a surface misses its given pressure. */
    private static final double OPEN = 100;

    /**
     * One side of a facet that is not a wake's.
     *
     * @param normal into the flow
     */
    record Side(Facet facet, Skin.Panel panel, int element, Vec3 centre, Vec3 normal, double area, boolean isBack) {
        Patch patch() {
            return panel.patch();
        }

        List<Vec3> corners() {
            return isBack ? Polygons.reversed(facet.corners()) : facet.corners();
        }
    }

    /** The sides of one patch in one element that face about the same way. */
    static final class Face {
        final Patch patch;
        final int element;
        Vec3 centre = Vec3.ZERO;
        Vec3 areaVector = Vec3.ZERO;
        double area;

        /** The mass flow into the air that its condition gives, and the flux that a boundary layer or a design adds. */
        double given;

        double displaced;
        double blown;

        Face(Patch patch, int element) {
            this.patch = patch;
            this.element = element;
        }

        Vec3 normal() {
            return areaVector.unit();
        }

        /** Tells whether the flux through it is a result, and not given. */
        boolean isFree() {
            return patch.role() == Network.Role.BASE
                    || patch.is(BoundaryType.PRESSURE)
                    || patch.is(BoundaryType.POROUS_WALL);
        }

        boolean isSolid() {
            return !isFree() && !patch.is(BoundaryType.FAN_FACE);
        }

        double flux() {
            return given / area + displaced + blown;
        }
    }

    final List<Side> sides = new ArrayList<>();
    final List<Face> faces = new ArrayList<>();
    final Buckets sidesOf;
    final Buckets facesOf;

    private final Model model;
    private final Elements elements;
    private final Zones zones;
    private final List<Face> faceOfSide = new ArrayList<>();

    Walls(Model model, Elements elements, Zones zones) {
        this.model = model;
        this.elements = elements;
        this.zones = zones;
        for (Facet facet : elements.cells.facets()) {
            Skin.Panel panel = model.panel(facet);
            Vec3 vector = facet.areaVector();
            if (!panel.patch().role().isWake() && vector.length() > 0) {
                sides.add(
                        new Side(facet, panel, facet.front(), facet.centroid(), vector.unit(), vector.length(), false));
                if (facet.back() >= 0) {
                    sides.add(new Side(
                            facet,
                            panel,
                            facet.back(),
                            facet.centroid(),
                            vector.unit().times(-1),
                            vector.length(),
                            true));
                }
            }
        }
        sidesOf = new Buckets(elements.count, sides.size(), n -> sides.get(n).element());
        Face[] owners = new Face[sides.size()];
        for (int e = 0; e < elements.count; e++) {
            int first = faces.size();
            for (int n = sidesOf.start[e]; n < sidesOf.start[e + 1]; n++) {
                owners[sidesOf.items[n]] = gather(sides.get(sidesOf.items[n]), first);
            }
        }
        faceOfSide.addAll(Arrays.asList(owners));
        facesOf = new Buckets(elements.count, faces.size(), n -> faces.get(n).element);
    }

    Face faceOf(int side) {
        return faceOfSide.get(side);
    }

    /** Returns the perturbation potential at a point of a base or an exhaust, over which the whole potential is uniform. */
    double basePotential(int e, Vec3 point) {
        return -zones.at(e).speed() * model.stream.dot(point.minus(zones.anchor(e)));
    }

    /** Returns the mass flow out of a base or an exhaust through one side. */
    double baseFlow(Side side, double[] x) {
        int e = side.element();
        double miss = elements.value(e, side.centre()).value(x) - basePotential(e, side.centre());
        return side.area() * zones.at(e).massFlux() * model.stream.dot(side.normal()) + penalty(side) * miss;
    }

    /** The undisturbed stream is taken out of the elements' integrals, and so enters here as a flux into each wall. */
    void addTo(Terms terms) {
        Map<Patch, Double> fans = fanFluxes();
        for (int n = 0; n < sides.size(); n++) {
            Side side = sides.get(n);
            int e = side.element();
            if (side.patch().role() == Network.Role.BASE) {
                quadrature(side, (value, point) -> {
                    double share = penalty(side) * value.share();
                    terms.add(value.form(), value.form(), share);
                    value.form().scatter(-share * basePotential(e, point), terms.constant);
                });
                continue;
            }
            double flux =
                    side.patch().is(BoundaryType.FAN_FACE) ? fans.getOrDefault(side.patch(), 0.0) : givenFlux(side);
            faceOf(n).given += flux * side.area();
            double net = (flux - zones.at(e).massFlux() * model.stream.dot(side.normal())) * side.area();
            quadrature(side, (value, point) -> value.form().scatter(net * value.share(), terms.constant));
        }
        for (Face face : faces) {
            if (openness(face) > 0) {
                terms.add(
                        upwinded(face),
                        elements.derivative(face.element, face.centre, along(face)),
                        openness(face) * face.area);
            }
            if (face.patch.is(BoundaryType.PRESSURE)) {
                Zones.Zone zone = zones.at(face.element);
                double wanted = Math.sqrt(
                        zone.gas().speedSquaredUnder(face.patch.settings().number("cp")));
                upwinded(face)
                        .scatter(
                                OPEN * face.area * (zone.speed() * model.stream.dot(along(face)) - wanted),
                                terms.constant);
            }
        }
    }

    /** Adds the blowing of boundary layers and designs. */
    void addLagged(double[] constant) {
        for (Face face : faces) {
            if (face.displaced + face.blown != 0) {
                elements.value(face.element, face.centre).scatter((face.displaced + face.blown) * face.area, constant);
            }
        }
    }

    private record Share(Form form, double share) {}

    /** Visits the points of a rule for the mean over a side: its centroid if it is small, else the midpoints of its triangles. */
    private void quadrature(Side side, BiConsumer<Share, Vec3> visitor) {
        int e = side.element();
        double width = elements.width(e);
        if (side.area() < 0.1 * width * width && elements.host[e] == e) {
            visitor.accept(new Share(elements.value(e, side.centre()), 1), side.centre());
            return;
        }
        List<Vec3> corners = side.facet().corners();
        for (int n = 2; n < corners.size(); n++) {
            List<Vec3> triangle = List.of(corners.get(0), corners.get(n - 1), corners.get(n));
            double share = Polygons.area(triangle).length() / (3 * side.area());
            for (int edge = 0; edge < 3; edge++) {
                Vec3 point = triangle.get(edge).towards(triangle.get((edge + 1) % 3), 0.5);
                visitor.accept(new Share(elements.value(e, point), share), point);
            }
        }
    }

    private double penalty(Side side) {
        return Terms.PENALTY * side.area() / elements.width(side.element());
    }

    /** Returns the flux into the flow for each unit of ∂φ/∂s (NASA CR-4349, eq. 4.33). A given pressure is a wall wide open. */
    private static double openness(Face face) {
        if (face.patch.is(BoundaryType.POROUS_WALL)) {
            return face.patch.settings().number("permeability");
        }
        return face.patch.is(BoundaryType.PRESSURE) ? OPEN : 0;
    }

    private Vec3 along(Face face) {
        return Polygons.tangential(model.stream, face.normal()).unit();
    }

    /** The potential is convected along an open wall, so the weight of its condition moves to the back of its box. */
    private Form upwinded(Face face) {
        double lean = (elements.box(face.element).high().x() - face.centre.x()) * openness(face) / (1 + openness(face));
        return elements.value(face.element, face.centre.plus(lean, Vec3.X));
    }

    private double givenFlux(Side side) {
        Settings settings = side.patch().settings();
        if (side.patch().is(BoundaryType.THIN_WALL)) {
            return 0.5 * perPanel(settings, "thickness", side)
                    + (side.isBack() ? -1 : 1) * perPanel(settings, "camber", side);
        }
        return settings.has("normalFlow") ? settings.number("normalFlow") : 0;
    }

    private static double perPanel(Settings settings, String key, Side side) {
        double[] values = settings.has(key) ? settings.numbers(key) : new double[] {0};
        return values[values.length == 1 ? 0 : side.panel().index()];
    }

    private Map<Patch, Double> fanFluxes() {
        Map<Patch, Double> fluxes = new HashMap<>();
        faces.stream()
                .filter(face -> face.patch.is(BoundaryType.FAN_FACE))
                .forEach(face -> fluxes.merge(face.patch, face.area, Double::sum));
        fluxes.replaceAll((patch, area) -> -Intake.massFlux(
                patch.condition().orElseThrow(), area * model.engineScale(patch), model.flow, model.gas));
        return fluxes;
    }

    /** Adds a side to its face, which is among those from the first on, or is new. */
    private Face gather(Side side, int first) {
        int n = first;
        while (n < faces.size()
                && !(faces.get(n).normal().dot(side.normal()) > 0.7
                        && faces.get(n).patch.equals(side.patch()))) {
            n++;
        }
        if (n == faces.size()) {
            faces.add(new Face(side.patch(), side.element()));
        }
        Face face = faces.get(n);
        face.area += side.area();
        face.centre = face.centre.towards(side.centre(), side.area() / face.area);
        face.areaVector = face.areaVector.plus(side.area(), side.normal());
        return face;
    }
}
