package org.kutta.panel.core.solution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.field.FlowField;
import org.kutta.api.structure.SurfaceLoads;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.numerics.loads.Load;
import org.kutta.panel.core.field.FieldWriter;
import org.kutta.panel.core.influence.Image;
import org.kutta.panel.core.loads.Flexibility;
import org.kutta.panel.core.loads.Trefftz;
import org.kutta.panel.core.model.Patch;
import org.kutta.panel.core.model.SingularityModel;

/** The flow over the whole vehicle: one {@link SurfaceFlow}, or one for each half of a mirrored model. */
public final class VehicleFlow {
    /** Straight pieces per wake panel in the Trefftz plane. */
    private static final int TRACE_PIECES = 4;

    private final SingularityModel model;

    private final List<Half> halves;

    /**
     * The model's patches, or their images.
     *
     * @param flow for an image, in its own mirrored axes
     */
    public record Half(SurfaceFlow flow, boolean image) {
        /** Takes a point or a vector of {@link #flow} into vehicle axes, or back. */
        public Vec3 place(Vec3 vector) {
            return image ? vector.mirrored() : vector;
        }

        public Load place(Load load) {
            return image ? load.mirrored() : load;
        }
    }

    /** Joins two halves, which are one object if the flow is symmetric. A whole model has no use for the second. */
    public VehicleFlow(SingularityModel model, SurfaceFlow direct, SurfaceFlow image) {
        this.model = model;
        halves = model.mirrored()
                ? List.of(new Half(direct, false), new Half(image, true))
                : List.of(new Half(direct, false));
    }

    public SingularityModel model() {
        return model;
    }

    /** Returns the undisturbed flow, in vehicle axes. */
    public Ambient ambient() {
        return halves.get(0).flow().ambient();
    }

    public List<Half> halves() {
        return halves;
    }

    /** Returns the indices of a half's patches of one kind. A patch in the plane of symmetry has no image. */
    public int[] patches(Half half, boolean wakes) {
        List<Patch> patches = model.patches();
        return IntStream.range(0, patches.size())
                .filter(k -> patches.get(k).owner().role().isWake() == wakes
                        && !(half.image() && patches.get(k).element().inSymmetryPlane()))
                .toArray();
    }

    /** Integrates the pressure over each surface. */
    public Map<ComponentLoads.Surface, Load> loads() {
        Map<ComponentLoads.Surface, Load> loads = new LinkedHashMap<>();
        Map<SurfaceFlow, Map<ComponentLoads.Surface, Load>> paired = new HashMap<>();
        for (Half half : halves) {
            paired.computeIfAbsent(half.flow(), flow -> loads(flow, false))
                    .forEach((surface, load) -> loads.merge(surface, half.place(load), Load::plus));
        }
        loads(halves.get(0).flow(), true).forEach((surface, load) -> loads.merge(surface, load, Load::plus));
        return loads;
    }

    private Map<ComponentLoads.Surface, Load> loads(SurfaceFlow flow, boolean inSymmetryPlane) {
        Map<ComponentLoads.Surface, Load> loads = new LinkedHashMap<>();
        for (int k = 0; k < model.patches().size(); k++) {
            Patch patch = flow.patch(k);
            if (!patch.owner().role().isWake() && patch.element().inSymmetryPlane() == inSymmetryPlane) {
                loads.merge(patch.owner().surface(), flow.load(k), Load::plus);
            }
        }
        return loads;
    }

    /** Returns the load on every panel that counts, for a structural step. */
    public SurfaceLoads surfaceLoads(Flexibility flexibility) {
        List<SurfaceLoads.PointLoad> loads = new ArrayList<>();
        for (Half half : halves) {
            for (int k : patches(half, false)) {
                Patch patch = half.flow().patch(k);
                ComponentLoads.Surface surface = patch.owner().surface();
                if (surface.counted()) {
                    Vec3 centre = half.place(patch.shape().point(0, 0));
                    loads.add(flexibility.pointLoad(
                            surface.part(), centre, half.place(half.flow().load(k))));
                }
            }
        }
        return new SurfaceLoads(loads);
    }

    /** Returns the flow around the vehicle, for other steps to sample. */
    public FlowField field(Optional<Image.Plane> ground) {
        FieldWriter writer = new FieldWriter(model.rule(), ambient().onset(), ground);
        for (Half half : halves) {
            for (boolean wakes : new boolean[] {false, true}) {
                for (int k : patches(half, wakes)) {
                    SurfaceFlow flow = half.flow();
                    writer.addPanel(flow.patch(k).element().panel(), half.image(), flow.doublets(k), flow.sources(k));
                }
            }
        }
        return writer.build();
    }

    /** Returns the wakes' trace in the Trefftz plane. */
    public List<Trefftz.Piece> trace() {
        return trace((patch, u) -> model.patches().get(patch).shape().point(u, 1), SurfaceFlow::strengths);
    }

    /** Gives a vector at a point of a wake patch's last edge. */
    @FunctionalInterface
    public interface AlongEnd {
        Vec3 at(int patch, double u);
    }

    /** Returns the derivative of the trace of a symmetric or whole flow, given those of its points and strengths. */
    public List<Trefftz.Piece> traceRate(AlongEnd velocities, Strengths rates) {
        return trace(velocities, flow -> rates);
    }

    private List<Trefftz.Piece> trace(AlongEnd points, Function<SurfaceFlow, Strengths> strengths) {
        List<Trefftz.Piece> trace = new ArrayList<>();
        for (Half half : halves) {
            for (int k : patches(half, true)) {
                Patch patch = half.flow().patch(k);
                double[] doublets =
                        strengths.apply(half.flow()).values(patch.element().doublet());
                for (int i = 0; i < TRACE_PIECES && patch.endsWake(); i++) {
                    double from = 2.0 * i / TRACE_PIECES - 1;
                    double to = 2.0 * (i + 1) / TRACE_PIECES - 1;
                    Trefftz.Piece piece = new Trefftz.Piece(
                            points.at(k, from),
                            points.at(k, to),
                            alongLastRow(doublets, from),
                            alongLastRow(doublets, to));
                    trace.add(half.image() ? piece.reflected(Vec3::mirrored) : piece);
                }
            }
        }
        return trace;
    }

    private static double alongLastRow(double[] nodal, double u) {
        return nodal[7] + u * (nodal[8] - nodal[6]) / 2 + u * u * ((nodal[8] + nodal[6]) / 2 - nodal[7]);
    }
}
