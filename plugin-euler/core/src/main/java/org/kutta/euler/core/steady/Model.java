package org.kutta.euler.core.steady;

import java.util.List;
import java.util.function.Supplier;
import org.kutta.api.result.Result;
import org.kutta.euler.core.field.Probe;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.FlowCells;
import org.kutta.euler.core.scheme.Cycles;
import org.kutta.euler.core.scheme.Pace;
import org.kutta.euler.core.viscous.Strips;

/** A problem on a mesh, as the steady solve and its report see it. */
public interface Model {
    FlowCells cells();
    /** Returns the border of the finest grid. */
    Border border();

    /**
     * Returns faces with four corners that cover the vehicle, for drawing and for sections.
     *
     * @param exposed the least share of a face that must be in the air, if the faces run into other components
     */
    default Border skin(double exposed) {
        return border();
    }

    Cycles cycles();

    /** Returns the paces to try in turn. */
    List<Pace> paces();

    /** Returns the borders of every grid whose far field should hold an airfoil's circulation. */
    default List<? extends Border> levels() {
        return List.of(border());
    }

    /** Returns the strips on which a boundary layer runs. */
    default Strips strips() {
        return new Strips(List.of(), 0, () -> {}, () -> {});
    }

    /** Returns what follows the count of cells in a note, such as ", whose worst skew is 40°". */
    String remark();

    /** Adds the output {@code field} and any files of the whole flow, and returns the way to sample it. */
    Supplier<Probe> addVolume(Result.Builder result);
}
