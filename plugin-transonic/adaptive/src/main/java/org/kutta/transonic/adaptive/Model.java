package org.kutta.transonic.adaptive;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Network;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.cut.BoxMesh;
import org.kutta.geometry.cut.CutCells;
import org.kutta.geometry.cut.CutSurface;
import org.kutta.geometry.cut.Facet;
import org.kutta.numerics.loads.PolygonMesh;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Gas;
import org.kutta.transonic.core.Patch;
import org.kutta.transonic.core.Skin;

/** A problem's surfaces and air, as this method takes them. */
final class Model {
    final Flow flow;
    final Gas gas;

    /** The free stream's direction. */
    final Vec3 stream;

    final boolean isLinear;
    final Skin skin;
    final CutSurface surface;

    /** The length by which cells are sized: the reference chord, as far as it suits the vehicle's size. */
    final double chord;

    Model(Problem problem, RunContext run) {
        flow = problem.flow();
        gas = Gas.of(flow.mach(), flow.air().gamma());
        stream = flow.direction();
        isLinear = problem.options().flag(Keys.LINEAR);
        skin = Surfaces.of(problem, run);
        double size = skin.bounds().size();
        chord = Math.max(size / 20, Math.min(size, problem.reference().chord()));
        CutSurface.Builder triangles = new CutSurface.Builder();
        List<Skin.Panel> panels = skin.panels();
        for (int n = 0; n < panels.size(); n++) {
            Skin.Panel panel = panels.get(n);
            for (List<Vec3> corners : reaches(panel) ? panel.triangles() : List.<List<Vec3>>of()) {
                triangles.add(
                        corners.get(0),
                        corners.get(1),
                        corners.get(2),
                        n,
                        panel.patch().isTwoSided());
            }
        }
        surface = triangles.build();
    }

    boolean isSupersonic() {
        return flow.mach() > 1;
    }

    /** Returns how far behind its exhaust a jet is resolved. Further on it keeps the ambient pressure. */
    double jetLength() {
        return 4 * chord;
    }

    /** Tells whether a wing's trailing edge runs across the vehicle. */
    boolean hasSpan() {
        Bounds edges = Bounds.of(skin.strips().stream()
                .filter(strip -> strip.patch().role() == Network.Role.WAKE)
                .map(Skin.Strip::middle));
        return edges.extent().y() > 2 * Math.abs(edges.extent().z());
    }

    /** Tells whether a panel reaches into the part of space that is solved. */
    boolean reaches(Skin.Panel panel) {
        return !skin.isHalf() || panel.corners().stream().anyMatch(corner -> corner.y() > 0);
    }

    Skin.Panel panel(Facet facet) {
        return skin.panels().get(surface.label(facet.triangle()));
    }

    /** Tells whether a point of a trailing edge lies inside another component. */
    boolean isBuried(Vec3 point, Skin.Strip strip) {
        return surface.isSolid(point.plus(1e-3 * chord, strip.downstream()));
    }

    /** Returns the factor from a patch's area in the grid to that of one whole engine. */
    double engineScale(Patch patch) {
        return (skin.isHalf() ? 2.0 : 1.0) / skin.copies(patch);
    }

    /** Returns numbers that change with the shape and the flight condition. */
    double[] signature(Problem problem) {
        double shape = 0;
        for (Skin.Panel panel : skin.panels()) {
            shape = 0.999 * shape + panel.corners().get(0).dot(new Vec3(1, Math.E, Math.PI));
        }
        double conditions = problem.boundaries().stream()
                .flatMap(boundary -> boundary.settings().values().values().stream())
                .mapToDouble(value -> value instanceof Double number ? number : 0)
                .sum();
        return new double[] {
            shape, conditions, flow.mach(), flow.alpha(), flow.beta(), Keys.cells(problem.options(), skin.isHalf())
        };
    }

    /** Returns the boxes near the vehicle, with values. */
    FieldMesh volume(CutCells cells, List<PolygonMesh.Column> columns, BoxMesh.Values values) {
        Bounds window = skin.bounds().widened(0.5 * skin.bounds().size());
        return BoxMesh.of(cells, skin.isHalf(), window::contains, columns, values);
    }
}
