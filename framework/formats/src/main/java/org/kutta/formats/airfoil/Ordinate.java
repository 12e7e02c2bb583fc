package org.kutta.formats.airfoil;

/** A point of a section, and the line that gave it. */
record Ordinate(double x, double z, int line) {
    Ordinate movedTo(double newX, double newZ) {
        return new Ordinate(newX, newZ, line);
    }

    double distance(Ordinate other) {
        return Math.hypot(x - other.x, z - other.z);
    }
}
