package org.kutta.api.turbulence;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** The mean flow in a row of cells across a thin shear flow, from its inner side to its outer, in consistent units. */
@ProviderType
public interface ShearLine {
    /**
     * Where a line that crosses a wake lies. The line has as many cells on each side of the wake's centre.
     *
     * @param distance behind the trailing edge
     * @param inner the last line of the layer on its inner side, with the wall as side 0
     */
    record Wake(double distance, ShearLine inner, ShearLine outer) {}

    int cells();

    /** Tells whether side 0, the inner, or side 1 is a wall. */
    boolean isWall(int side);

    /** Returns the length of the line. */
    double height();

    /** Returns the distance of a cell's centre from the inner side. */
    double position(int cell);

    double density(int cell);

    /** Returns the molecular dynamic viscosity. */
    double viscosity(int cell);

    /** Returns the magnitude of the velocity. */
    double speed(int cell);

    /** Returns the magnitude of the rate of shear strain. */
    double strain(int cell);

    /** Returns the magnitude of the vorticity. */
    double vorticity(int cell);

    /** Returns a cell's distance from a side. */
    default double distance(int side, int cell) {
        return side == 0 ? position(cell) : height() - position(cell);
    }

    /** Returns the cell that is {@code count} cells from the one that touches a side. */
    default int cell(int side, int count) {
        return side == 0 ? count : cells() - 1 - count;
    }

    /** Returns the side of the wall that is nearest to a cell. At least one side is a wall. */
    default int nearestWall(int cell) {
        return !isWall(1) || (isWall(0) && 2 * position(cell) < height()) ? 0 : 1;
    }

    /** Returns a cell's distance from the nearest wall, which need not be on this line. */
    default double wallDistance(int cell) {
        return distance(nearestWall(cell), cell);
    }

    /** Returns √(τ/ρ) on a side that is a wall. */
    default double frictionSpeed(int side) {
        int first = cell(side, 0);
        return Math.sqrt(viscosity(first) * speed(first) / (density(first) * distance(side, first)));
    }

    /** Returns the thickness of the layer on a wall, if the method supplies it. */
    default OptionalDouble thickness(int side) {
        return OptionalDouble.empty();
    }

    /** Tells whether the flow in a cell runs against that outside the layer. */
    default boolean isReversed(int cell) {
        return false;
    }

    /** Returns the factor on the production of turbulence: 0 ahead of transition, and 1 behind it. */
    default double intermittency(int cell) {
        return 1;
    }

    /** Is present if the line crosses a wake. Neither side is then a wall. */
    default Optional<Wake> wake() {
        return Optional.empty();
    }

    /** Returns the scalar product of the gradients of two of a model's unknowns. */
    default double gradientProduct(double[][] unknowns, int first, int second, int cell) {
        int below = Math.max(0, cell - 1);
        int above = Math.min(cells() - 1, cell + 1);
        double gap = position(above) - position(below);
        return (unknowns[first][above] - unknowns[first][below])
                * (unknowns[second][above] - unknowns[second][below])
                / (gap * gap);
    }
}
