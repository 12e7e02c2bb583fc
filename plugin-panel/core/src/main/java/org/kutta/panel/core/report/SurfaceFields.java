package org.kutta.panel.core.report;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.numerics.gas.Isentropic;
import org.kutta.numerics.loads.PolygonMesh;
import org.kutta.numerics.loads.PolygonMesh.Column;
import org.kutta.panel.core.model.Owner;
import org.kutta.panel.core.solution.SurfaceFlow.State;
import org.kutta.panel.core.solution.VehicleFlow;
import org.kutta.panel.core.solution.VehicleFlow.Half;

/** The flow at every panel centre, as meshes for the result, and its lowest pressure. */
public final class SurfaceFields {
    public static final Quantity CP_BACK =
            Quantity.of("CpBack", "", "Pressure coefficient on the other side of a thin sheet; Cp on a wall");

    private static final Column DOUBLET =
            new Column(Quantity.of("doublet", "m", "Jump in potential across the surface, over the flight speed"), 1);
    private static final List<Column> COLUMNS = List.of(
            new Column(Quantity.CP, 1),
            new Column(CP_BACK, 1),
            new Column(new Quantity("velocity", "", Quantity.Frame.VEHICLE, "Velocity over the flight speed"), 3),
            DOUBLET);

    private final PolygonMesh surface = new PolygonMesh();
    private final PolygonMesh wake = new PolygonMesh();
    private final SuctionPeak onWalls = new SuctionPeak();
    private final SuctionPeak elsewhere = new SuctionPeak();

    SurfaceFields(VehicleFlow flow) {
        for (Half half : flow.halves()) {
            for (int k : flow.patches(half, false)) {
                addSurface(half, k);
            }
            for (int k : flow.patches(half, true)) {
                wake.add(polygon(half, k), centreDoublet(half, k));
            }
        }
    }

    /** Returns the patch whose pressure is the result's {@code CpMin}. */
    public static int suctionPeak(VehicleFlow flow) {
        SurfaceFields fields = new SurfaceFields(flow);
        return fields.onWalls.find().or(fields.elsewhere::find).orElseThrow().patch();
    }

    /** Returns the lowest Cp on thick surfaces. Only if there are none is it that of thin ones, whose edges are singular. */
    double cpMin() {
        return onWalls.find().or(elsewhere::find).orElseThrow().cp();
    }

    void addTo(Result.Builder result, Isentropic gas) {
        surface.addTo(result, "surface", FieldMesh.Kind.SURFACE, COLUMNS);
        wake.addTo(result, "wake", FieldMesh.Kind.WAKE, List.of(DOUBLET));
        double critical = gas.criticalCoefficient();
        onWalls.find()
                .filter(peak -> gas.mach() < 1 && peak.cp() < critical)
                .ifPresent(peak -> result.diagnostic(Diagnostic.warning(
                                "The flow is locally supersonic: Cp is " + Diagnostic.number(peak.cp()) + " at "
                                        + peak.point() + ", below the critical " + Diagnostic.number(critical)
                                        + ". Linear theory has no shocks.",
                                "Distrust the pressures there, or lower the Mach number or the incidence.")
                        .on(peak.part())));
    }

    private void addSurface(Half half, int patch) {
        Owner owner = half.flow().patch(patch).owner();
        State state = half.flow().atCentre(patch);
        double cp = half.flow().shownCp(patch, state);
        double back = owner.encloses() ? cp : state.lowerCp();
        Vec3 velocity = half.place(state.velocity());
        surface.add(
                polygon(half, patch), cp, back, velocity.x(), velocity.y(), velocity.z(), centreDoublet(half, patch));
        SuctionPeak peak = owner.role() == Network.Role.WALL ? onWalls : elsewhere;
        peak.add(new SuctionPeak.Spot(
                Math.min(cp, back),
                half.flow().patch(patch).shape().area(),
                half.place(state.point()),
                owner.surface().part(),
                patch));
    }

    private static double centreDoublet(Half half, int patch) {
        double[] nodal = half.flow().doublets(patch);
        return nodal.length == 3 ? (nodal[0] + nodal[1] + nodal[2]) / 3 : nodal[4];
    }

    private static List<Vec3> polygon(Half half, int patch) {
        List<Vec3> corners = half.flow().patch(patch).shape().corners();
        if (!half.image()) {
            return corners;
        }
        List<Vec3> image = new ArrayList<>(corners.size());
        for (int k = corners.size() - 1; k >= 0; k--) {
            image.add(corners.get(k).mirrored());
        }
        return image;
    }
}
