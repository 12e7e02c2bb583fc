package org.kutta.euler.cutcell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kutta.api.Vec3;
import org.kutta.api.grid.Patch;
import org.kutta.euler.core.boundary.Wall;
import org.kutta.euler.core.cells.CellBorder;
import org.kutta.euler.core.cells.CellFace;
import org.kutta.euler.core.cells.CellFlow;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.State;

/** Quadrilaterals on the vehicle, each with the mean flow of the cut faces that it covers. They stand for those where order is needed. */
final class Skin {

    private final CellFlow flow;
    private final double gamma;
    private final CellBorder border;
    private final List<List<CutMesh.Cover>> covers = new ArrayList<>();

    Skin(CellFlow flow, double gamma) {
        this.flow = flow;
        this.gamma = gamma;
        border = new CellBorder(flow.mesh().border().layout().mirrored());
    }

    /** Sorts the covers by panel, at twice its number for its front and one more for its back. */
    static Map<Integer, List<CutMesh.Cover>> byPanel(CutMesh mesh) {
        return mesh.covers().stream()
                .collect(Collectors.groupingBy(
                        cover -> 2 * cover.panel() + (cover.isBack() ? 1 : 0), TreeMap::new, Collectors.toList()));
    }

    /** Returns the skin that has every panel with at least a share in the air. A disk is shown from behind. */
    static Border ofPanels(CutMesh mesh, Panels panels, CellFlow flow, double gamma, double exposed) {
        Skin skin = new Skin(flow, gamma);
        byPanel(mesh).forEach((key, own) -> {
            Panel panel = panels.all().get(key / 2);
            List<Vec3> c = panel.corners();
            boolean isBack = key % 2 == 1 || panel.surface().label().role() == Patch.Role.DISK;
            skin.add(isBack ? List.of(c.get(3), c.get(2), c.get(1), c.get(0)) : c, own, exposed);
        });
        skin.read();
        return skin.border;
    }

    /** Adds a quadrilateral, unless less than a share of it is covered. */
    Optional<CellFace> add(List<Vec3> corners, List<CutMesh.Cover> own, double least) {
        Vec3 vector = corners.get(3)
                .minus(corners.get(1))
                .cross(corners.get(2).minus(corners.get(0)))
                .times(0.5);
        if (own.isEmpty() || area(own) < least * vector.length()) {
            return Optional.empty();
        }
        CellFace first = own.get(0).face();
        Vec3 centre = corners.stream().reduce(Vec3.ZERO, Vec3::plus).times(0.25);

        covers.add(own);
        return Optional.of(
                border.add(first.owner, vector, centre, new BoundaryFace.Kind(first.label, first.condition), corners));
    }

    private static double area(List<CutMesh.Cover> own) {
        return own.stream().mapToDouble(CutMesh.Cover::area).sum();
    }

    double[][] cells() {
        return border.cells();
    }

    /**
     * Sets the flow on each quadrilateral. That on a part of a cut face is the face's, plus the slope of its cell. A wall shows its
     * cell's own flow, without the pressure that turns the cell's velocity: at a trailing edge that is a suction on both sides.
     */
    void read() {
        flow.mesh().border().describe();
        State part = new State();
        State middle = new State();
        for (CellFace face : border.faces()) {
            double density = 0;
            double pressure = 0;
            Vec3 velocity = Vec3.ZERO;
            double area = area(covers.get(face.cell));
            for (CutMesh.Cover cover : covers.get(face.cell)) {
                flow.get(cover.face().owner, cover.centre(), part);
                if (!(face.condition instanceof Wall)) {
                    State cut = cover.face().state;
                    flow.get(cover.face().owner, cover.face().centre, middle);
                    part.set(
                            cut.density * part.density / middle.density,
                            cut.velocity().plus(part.velocity()).minus(middle.velocity()),
                            cut.pressure * part.pressure / middle.pressure,
                            gamma);
                }
                double share = cover.area() / area;
                density += share * part.density;
                pressure += share * part.pressure;
                velocity = velocity.plus(share, part.velocity());
            }
            face.state.set(density, velocity, pressure, gamma);
            if (face.condition instanceof Wall) {
                face.state.setOutward(face, 0);
            }
            face.state.store(border.cells(), face.cell);
        }
    }

    /** Hands the blowing through each quadrilateral to the cut faces, on top of what they have. */
    void write() {
        for (CellFace face : border.faces()) {
            for (CutMesh.Cover cover : covers.get(face.cell)) {
                cover.face().given[Wall.BLOWING] += face.given[Wall.BLOWING] * cover.area() / cover.face().area;
            }
        }
    }
}
