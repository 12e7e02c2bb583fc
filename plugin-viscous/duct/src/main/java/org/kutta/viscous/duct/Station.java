package org.kutta.viscous.duct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.kutta.api.turbulence.ShearLine;
import org.kutta.numerics.gas.Isentropic;

/** The flow on one cut. */
final class Station implements ShearLine {
    // The unknowns of a cell: streamwise and swirl speeds, total enthalpy, pressure,
    // and the mass flow through its outer face per unit of s.
    static final int U = 0;
    static final int W = 1;
    static final int H = 2;
    static final int P = 3;
    static final int V = 4;
    static final int UNKNOWNS = 5;

    /** What has been summed from the inlet. */
    enum Total {
        POWER,
        HEAT,
        BLEED,
        FORCE,
        FRICTION,
        SEPARATED,
        /** The axial momentum that has left through the side of the control volume. */
        SIDE_MOMENTUM
    }

    final Cut cut;
    final Stream stream;
    final double[] q;
    final double[] eddy;
    private final double[] totals = new double[Total.values().length];
    double[][] turbulence = new double[0][];

    Station(Cut cut, Stream stream) {
        this.cut = cut;
        this.stream = stream;
        q = new double[UNKNOWNS * cut.cells];
        eddy = new double[cut.cells];
    }

    double get(int unknown, int cell) {
        return q[UNKNOWNS * cell + unknown];
    }

    void set(int unknown, int cell, double value) {
        q[UNKNOWNS * cell + unknown] = value;
    }

    @SuppressWarnings("EnumOrdinal") // an index within one run
    double total(Total total) {
        return totals[total.ordinal()];
    }

    @SuppressWarnings("EnumOrdinal") // likewise
    void setTotal(Total total, double value) {
        totals[total.ordinal()] = value;
    }

    /** Returns the arrays that make up its state. */
    List<double[]> fields() {
        List<double[]> fields = new ArrayList<>(List.of(totals, q, eddy));
        fields.addAll(Arrays.asList(turbulence));
        return fields;
    }

    /** Returns the static enthalpy. */
    double enthalpy(int j) {
        return get(H, j) - 0.5 * (get(U, j) * get(U, j) + get(W, j) * get(W, j));
    }

    double mass(int j) {
        return density(j) * get(U, j) * cut.area[j];
    }

    /** Returns the velocity across the coordinates. */
    double across(int j) {
        return ((j == 0 ? 0 : get(V, j - 1)) + get(V, j)) / (density(j) * (cut.faceArea(j) + cut.faceArea(j + 1)));
    }

    double mach(int j) {
        return speed(j) / stream.soundSpeed(enthalpy(j));
    }

    /** Returns the total pressure, from the inlet's static pressure. */
    double totalPressure(int j) {
        double coefficient = new Isentropic(mach(j), stream.gamma()).pressureCoefficient(1);
        return get(P, j) + 0.5 * density(j) * speed(j) * speed(j) * coefficient;
    }

    double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int j = 0; j < cut.cells; j++) {
            sum += term.applyAsDouble(j);
        }
        return sum;
    }

    double massFlow() {
        return sum(this::mass);
    }

    double area() {
        return sum(j -> cut.area[j]);
    }

    double massMean(IntToDoubleFunction value) {
        return sum(j -> mass(j) * value.applyAsDouble(j)) / massFlow();
    }

    double areaMean(IntToDoubleFunction value) {
        return sum(j -> cut.area[j] * value.applyAsDouble(j)) / area();
    }

    /** Returns the streamwise stress on a wall. */
    double wallStress(int side) {
        int j = cut.cell(side);
        return cut.isWall[side] ? viscosity(j) * get(U, j) / distance(side, j) : 0;
    }

    /** Returns the heat flux from a wall into the gas. */
    double heatFlux(int side, Wall wall) {
        int j = cut.cell(side);
        return !cut.isWall[side] || wall.adiabatic
                ? 0
                : viscosity(j) / stream.prandtl() * (wall.enthalpy - get(H, j)) / distance(side, j);
    }

    boolean isSeparated() {
        return wallStress(0) < 0 || wallStress(1) < 0;
    }

    @Override
    public int cells() {
        return cut.cells;
    }

    @Override
    public boolean isWall(int side) {
        return cut.isWall[side];
    }

    @Override
    public double height() {
        return cut.height();
    }

    @Override
    public double position(int j) {
        return cut.y[j];
    }

    @Override
    public double density(int j) {
        return stream.density(get(P, j), enthalpy(j));
    }

    @Override
    public double viscosity(int j) {
        return stream.viscosityAt(enthalpy(j));
    }

    @Override
    public double speed(int j) {
        return Math.sqrt(get(U, j) * get(U, j) + get(W, j) * get(W, j));
    }

    @Override
    public double strain(int j) {
        return shear(j, -1);
    }

    @Override
    public double vorticity(int j) {
        return shear(j, 1);
    }

    /** Strain and vorticity differ only in the sign of their curvature terms. Each is the mean over the cell's faces. */
    private double shear(int j, int sign) {
        double along = 0;
        double round = 0;
        for (int face = j; face <= j + 1; face++) {
            if (face > 0 && face < cut.cells) {
                double dy = cut.y[face] - cut.y[face - 1];
                double turn = 2 * (cut.arm[face] - cut.arm[face - 1]) / (cut.arm[face] + cut.arm[face - 1]);
                along += (jump(U, face) + sign * mean(U, face) * cut.bend[face]) / dy;
                round += (jump(W, face) + sign * mean(W, face) * turn) / dy;
            } else if (cut.isWall[face / cut.cells]) {
                double dy = cut.y[j] - cut.faceY[face];
                along += get(U, j) / dy;
                round += get(W, j) / dy;
            }
        }
        return 0.5 * Math.sqrt(along * along + round * round);
    }

    double jump(int unknown, int face) {
        return get(unknown, face) - get(unknown, face - 1);
    }

    double mean(int unknown, int face) {
        return 0.5 * (get(unknown, face) + get(unknown, face - 1));
    }
}
