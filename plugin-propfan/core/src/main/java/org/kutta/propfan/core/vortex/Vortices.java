package org.kutta.propfan.core.vortex;

import java.util.List;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.WakeModel;

/**
 * How a method lays out its vortices.
 *
 * @param lattice whether trailers follow the chord to the trailing edge and incidence is taken at three quarters of the
 *     chord; otherwise the blade is a lifting line
 * @param refinement see {@link Resolution#refinement()}
 * @param length of the wake that is laid out in segments, in tip radii
 * @param core the radius of a trailer's core away from its blade, in tip radii
 * @param hubWall whether the root meets a long cylinder, which is then modelled by images
 * @param supersonicTips whether supersonic sections feel only the wake that can signal to them
 */
public record Vortices(
        boolean lattice,
        WakeModel model,
        double refinement,
        double length,
        double core,
        RollUp rollUp,
        boolean hubWall,
        boolean supersonicTips) {
    public static final Option WAKE =
            Option.variant("wake", WakeModel.class, "The shape of the wake.").orElse("wake.iterated");
    public static final Option DISPLACEMENT = Option.flag(
            "wakeDisplacement", true, "Makes the wake follow the streamlines of a linked axisymmetric flow.");

    /** The options of both vortex methods. */
    public static final List<Option> OPTIONS = List.of(
            WAKE,
            DISPLACEMENT,
            Option.number(
                            "wakeLength",
                            Dimension.NONE,
                            "The wake laid out in segments, in tip radii; the rest is closed analytically.")
                    .within(Range.closed(1, 100))
                    .orElse(4),
            Option.number("core", Dimension.NONE, "The radius of the trailers' cores over the tip radius.")
                    .within(Range.closed(0.001, 0.2))
                    .orElse(0.02),
            Option.flag("hubWall", false, "Takes the nacelle as a long cylinder through the blade roots."),
            Probes.OPTION);

    /**
     * The gathering of the sheet's edges into single vortices.
     *
     * @param tip the r/R outside which trailers join the outermost
     * @param root the r/R inside which trailers join the innermost
     * @param age at which they have joined
     */
    public record RollUp(double tip, double root, double age) {
        public static final double USUAL_AGE = Math.toRadians(30);

        /** Returns the roll-up that a wake model asks for. */
        public static RollUp of(WakeModel model) {
            return new RollUp(model.tipRollUp(), 0, USUAL_AGE);
        }
    }

    /** Reads the common {@link #OPTIONS}. */
    public static Vortices of(
            Settings options, boolean lattice, WakeModel model, RollUp rollUp, boolean supersonicTips) {
        return new Vortices(
                lattice,
                model,
                Resolution.of(options).refinement(),
                options.number("wakeLength"),
                options.number("core"),
                rollUp,
                options.flag("hubWall"),
                supersonicTips);
    }
}
