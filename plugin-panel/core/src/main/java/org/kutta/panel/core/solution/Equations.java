package org.kutta.panel.core.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.influence.Probe;
import org.kutta.panel.core.model.ControlPoint;
import org.kutta.panel.core.model.Owner;
import org.kutta.panel.core.model.SingularityModel;

/** The rows of the linear system: each is a sum of probes, and of local terms in the variables of {@link Unknowns}. */
final class Equations {
    /** Inside a closed surface its unit doublet gives exactly −1. A smaller error than this is the multipoles'. */
    private static final double GAP = 2e-3;

    /** An error this large means that the point is not where it should be, just inside one surface. */
    private static final double MISPLACED = 0.5;

    final List<Probe> probes = new ArrayList<>();
    final Form[] local;

    private final SingularityModel model;

    /** The control point of each probe. */
    private final List<ControlPoint> controls = new ArrayList<>();

    Equations(SingularityModel model, Unknowns unknowns) {
        this.model = model;
        local = new Form[unknowns.count()];
        Arrays.fill(local, Form.ZERO);
        for (Unknowns.Term term : unknowns.terms()) {
            ControlPoint control = term.control();
            if (control.potential() != 0) {
                probes.add(Probe.potential(control.point(), term.row(), term.weight() * control.potential()));
                controls.add(control);
            }
            if (control.needsVelocity()) {
                probes.add(new Probe(control.point(), control.direction(), term.row(), term.weight()));
                controls.add(control);
            }
            local[term.row()] = local[term.row()].plus(term.weight(), unknowns.express(control.rest()));
        }
    }

    /** Returns the doublet strength nearest to a probe. */
    int strength(int probe) {
        return controls.get(probe).strength();
    }

    Owner owner(int probe) {
        return controls.get(probe).owner();
    }

    /**
     * Fills the gaps that are left where edges meet with unequal points. Their solid angle is known, since the whole must be
     * 4π, and they are given the local doublet strength.
     *
     * @param enclosure for each probe, the potential of a unit doublet on all closed surfaces
     * @throws InputException if surfaces overlap
     */
    void fillGaps(double[] enclosure, Form[] strengths) {
        for (int i = 0; i < probes.size() && !model.layout().hasOpenEnds(); i++) {
            Probe probe = probes.get(i);
            ControlPoint control = controls.get(i);
            double missing = probe.wantsVelocity() || !control.owner().encloses() ? 0 : -1 - enclosure[i];
            if (!(Math.abs(missing) < MISPLACED)) {
                throw new InputException(Diagnostic.error(
                                "At " + model.rule().shrink(control.point()) + ", "
                                        + control.owner().label()
                                        + " is inside another surface or passes through itself.",
                                "Trim the surfaces where they cross, or move them apart.")
                        .on(control.owner().surface().part()));
            }
            if (Math.abs(missing) > GAP) {
                local[probe.row()] = local[probe.row()].plus(probe.weight() * missing, strengths[control.strength()]);
            }
        }
    }
}
