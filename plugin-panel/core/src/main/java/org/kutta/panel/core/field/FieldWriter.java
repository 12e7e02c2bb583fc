package org.kutta.panel.core.field;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.kutta.api.Vec3;
import org.kutta.api.field.FlowField;
import org.kutta.panel.core.flow.Goethert;
import org.kutta.panel.core.flow.Onset;
import org.kutta.panel.core.influence.Image;
import org.kutta.panel.core.influence.Panel;

/**
 * Collects singularities of known strength into a flow field. All positions are in Göthert's stretched space.
 *
 * <p>The numbers are the layout's version; the Mach number and axis; the onset flow's six components; the ground's normal
 * (zero if there is none) and offset; and then records, each of which starts with its kind.
 */
public final class FieldWriter {
    static final int VERSION = 1;
    /** A vortex record holds its ends, circulation and core radius. */
    static final int VORTEX = 0;
    /** A panel record holds its number of corners, those, its nodal doublets and its three source terms. */
    static final int PANEL = 1;
    /** The same, for a panel whose image in y = 0 is meant. */
    static final int MIRRORED_PANEL = 2;

    private final DoubleStream.Builder numbers = DoubleStream.builder();

    public FieldWriter(Goethert rule, Onset onset, Optional<Image.Plane> ground) {
        Image.Plane plane = ground.orElse(new Image.Plane(Vec3.ZERO, 0));
        numbers.add(VERSION).add(rule.mach());
        add(rule.axis(), onset.translation(), onset.rotation(), plane.normal());
        numbers.add(plane.offset());
    }

    public void addVortex(Vec3 start, Vec3 end, double circulation, double core) {
        numbers.add(VORTEX);
        add(start, end);
        numbers.add(circulation).add(core);
    }

    /** Adds a panel with its doublet at each node and up to three source terms. */
    public void addPanel(Panel panel, boolean mirrored, double[] doublets, double[] sources) {
        List<Vec3> corners = panel.corners();
        numbers.add(mirrored ? MIRRORED_PANEL : PANEL).add(corners.size());
        corners.forEach(this::add);
        for (double doublet : doublets) {
            numbers.add(doublet);
        }
        for (int term = 0; term < Panel.SOURCE_TERMS; term++) {
            numbers.add(term < sources.length ? sources[term] : 0);
        }
    }

    /** Returns the field. The writer is then spent. */
    public FlowField build() {
        return new FlowField(FieldSampler.ID, numbers.build().toArray());
    }

    private void add(Vec3... vectors) {
        for (Vec3 vector : vectors) {
            numbers.add(vector.x()).add(vector.y()).add(vector.z());
        }
    }
}
