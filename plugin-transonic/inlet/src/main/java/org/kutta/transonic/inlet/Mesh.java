package org.kutta.transonic.inlet;

import java.util.Arrays;
import org.kutta.api.Vec3;
import org.kutta.transonic.core.Bounds;

/**
 * Three lists of mesh lines: x, y and z, or x, r and θ about an axis along x. θ runs from the top towards starboard. A
 * <i>place</i> is a point given by those three coordinates.
 */
final class Mesh {
    final double[][] lines;
    final boolean cylindrical;
    final Vec3 axis;

    Mesh(double[][] lines, boolean cylindrical, Vec3 axis) {
        this.lines = lines;
        this.cylindrical = cylindrical;
        this.axis = new Vec3(0, axis.y(), axis.z());
    }

    Mesh with(double[][] otherLines) {
        return new Mesh(otherLines, cylindrical, axis);
    }

    int cells(int d) {
        return lines[d].length - 1;
    }

    long cells() {
        return (long) cells(0) * cells(1) * cells(2);
    }

    /** Numbers the cells with x slowest, so that a sweep in that order runs downstream. */
    int cell(int i, int j, int k) {
        return (i * cells(1) + j) * cells(2) + k;
    }

    /** Returns a cell's index along one direction. */
    int index(int cell, int d) {
        return d == 2 ? cell % cells(2) : d == 1 ? cell / cells(2) % cells(1) : cell / (cells(1) * cells(2));
    }

    boolean isAngle(int d) {
        return cylindrical && d == 2;
    }

    boolean isPeriodic(int d) {
        return isAngle(d) && lines[2][cells(2)] - lines[2][0] > 2 * Math.PI - 1e-9;
    }

    double centre(int d, int index) {
        return 0.5 * (lines[d][index] + lines[d][index + 1]);
    }

    Vec3 centre(int cell) {
        return new Vec3(centre(0, index(cell, 0)), centre(1, index(cell, 1)), centre(2, index(cell, 2)));
    }

    double width(int d, int index) {
        return lines[d][index + 1] - lines[d][index];
    }

    /** Returns the chord of an angle, by which differences are exact for uniform crossflow, or any other step as it is. */
    double chord(int d, double step) {
        return isAngle(d) && cells(2) > 1 ? 2 * Math.sin(0.5 * step) : step;
    }

    /** Returns the length of a unit of coordinate d, where the second coordinate has this value. */
    double metric(int d, double radius) {
        return isAngle(d) ? radius : 1;
    }

    /** Returns the area of the whole face of a cell, normal to d. */
    double faceArea(int cell, int d, boolean high) {
        int j = index(cell, 1);
        double area = 1;
        for (int other = 0; other < 3; other++) {
            area *= other == d ? 1 : chord(other, width(other, index(cell, other)));
        }
        return !cylindrical || d == 2 ? area : area * (d == 0 ? centre(1, j) : lines[1][high ? j + 1 : j]);
    }

    /** Returns the distance between the centres of a cell and of the next along d, or to its face if there is no next. */
    double distance(int cell, int d, boolean hasNext) {
        int index = index(cell, d);
        double step = 0.5 * (width(d, index) + (hasNext ? width(d, (index + 1) % cells(d)) : 0));
        return chord(d, step) * metric(d, centre(1, index(cell, 1)));
    }

    Vec3 point(Vec3 place) {
        return cylindrical ? axis.plus(place.x(), Vec3.X).plus(place.y(), direction(1, place.z())) : place;
    }

    /** Inverts {@link #point}. Angles lie in the turn that begins at the first line. */
    Vec3 place(Vec3 point) {
        if (!cylindrical) {
            return point;
        }
        Vec3 offset = point.minus(axis);
        return new Vec3(
                point.x(),
                Math.sqrt(offset.y() * offset.y() + offset.z() * offset.z()),
                wrap(Math.atan2(offset.y(), offset.z())));
    }

    double wrap(double angle) {
        return angle - 2 * Math.PI * Math.floor((angle - lines[2][0]) / (2 * Math.PI));
    }

    /** Returns one place less another, the short way round. */
    Vec3 difference(Vec3 place, Vec3 other) {
        Vec3 step = place.minus(other);
        return cylindrical
                ? new Vec3(step.x(), step.y(), step.z() - 2 * Math.PI * Math.rint(step.z() / (2 * Math.PI)))
                : step;
    }

    /** Returns the unit vector of coordinate d, where the third coordinate has this value. */
    Vec3 direction(int d, double angle) {
        if (!cylindrical || d == 0) {
            return Bounds.unit(d);
        }
        return d == 1 ? new Vec3(0, Math.sin(angle), Math.cos(angle)) : new Vec3(0, Math.cos(angle), -Math.sin(angle));
    }

    /** Resolves a vector along the mesh's directions. */
    Vec3 components(Vec3 vector, double angle) {
        return cylindrical
                ? new Vec3(vector.x(), vector.dot(direction(1, angle)), vector.dot(direction(2, angle)))
                : vector;
    }

    /** Inverts {@link #components}. */
    Vec3 vector(Vec3 components, double angle) {
        return Vec3.X
                .times(components.x())
                .plus(components.y(), direction(1, angle))
                .plus(components.z(), direction(2, angle));
    }

    /** Returns the cell that holds a place, or −1 outside the mesh. */
    int locate(Vec3 place) {
        int[] index = new int[3];
        for (int d = 0; d < 3; d++) {
            index[d] = before(lines[d], Bounds.along(place, d));
            if (index[d] < 0 || index[d] >= cells(d)) {
                return -1;
            }
        }
        return cell(index[0], index[1], index[2]);
    }

    /** Returns the cell at an offset in the three indices, or −1 outside the mesh. */
    int beside(int cell, int di, int dj, int dk) {
        int i = index(cell, 0) + di;
        int j = index(cell, 1) + dj;
        int k = isPeriodic(2) ? Math.floorMod(index(cell, 2) + dk, cells(2)) : index(cell, 2) + dk;
        return i < 0 || j < 0 || k < 0 || i >= cells(0) || j >= cells(1) || k >= cells(2) ? -1 : cell(i, j, k);
    }

    /** Returns the square of a step between places, in units of a cell's widths. */
    double cellsSquared(Vec3 step, int cell) {
        double sum = 0;
        for (int d = 0; d < 3; d++) {
            double count = Bounds.along(step, d) / width(d, index(cell, d));
            sum += count * count;
        }
        return sum;
    }

    /** Returns the index of the last of some rising values that is not above a given one; −1 if all are. */
    static int before(double[] rising, double value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found : -found - 2;
    }
}
