package org.kutta.euler.multiblock;

import java.util.List;
import org.kutta.api.grid.Flux;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.euler.core.field.VolumeFiles;
import org.kutta.euler.core.flux.JamesonFlux;
import org.kutta.euler.core.scheme.Pace;
import org.kutta.euler.core.steady.Keys;

/** The options of the method. */
final class BlockKeys {
    static final String FLUX = "flux";
    static final String DISSIPATION = "dissipation";
    static final String END_PLATES = "endPlates";
    static final String COURANT = "courant";
    static final String LEVELS = "multigridLevels";
    static final String ENTHALPY_DAMPING = "enthalpyDamping";
    static final String TIME = "time";
    static final String STEP = "step";
    static final String STEPS = "steps";

    private BlockKeys() {}

    static Option[] options() {
        return Keys.options(
                Keys.LAYER,
                Option.variant(FLUX, Flux.class, "The numerical flux.").orElse(JamesonFlux.ID),
                Option.number(DISSIPATION, Dimension.NONE, "A factor on the flux's dissipation in smooth flow.")
                        .within(Range.closed(0.25, 2))
                        .orElse(1),
                Option.flag(END_PLATES, false, "Ends a wing on plane walls, as between the walls of a tunnel."),
                Option.number(COURANT, Dimension.NONE, "The Courant number of the first attempt.")
                        .within(Range.closed(0.1, 100))
                        .orElse(Pace.BOLD.courant()),
                Option.integer(LEVELS, "The most levels in a cycle.")
                        .within(Range.closed(1, 10))
                        .orElse(Pace.BOLD.levels()),
                Option.flag(ENTHALPY_DAMPING, true, "Speeds convergence where the total enthalpy is uniform."),
                Option.group(
                        TIME,
                        List.of(
                                Option.number(STEP, Dimension.TIME, "The time step.")
                                        .within(Range.POSITIVE)
                                        .required(),
                                Option.integer(STEPS, "How many are taken.")
                                        .within(Range.closed(1, 1e6))
                                        .required()),
                        "Follows the flow in time, from an impulsive start or from the restart file."),
                Option.flag(Keys.VTK, false, "Writes the whole flow as volume.vtk."),
                Option.choice(Keys.PLOT3D, VolumeFiles.Plot3d.NONE, "Writes the grid and the flow as PLOT3D files."));
    }
}
