package org.kutta.viscous.marching;

import static org.kutta.viscous.marching.Gas.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.kutta.viscous.core.RestartFile;

/** The grid and the flow on one marching surface, on one side of the centre plane. */
final class Plane {
    static final int SPILT = 0;
    static final int BLED = 1;

    /** The root-mean-square turbulent velocity of the free stream. */
    static final double FLUCTUATION = 1e-3;

    final Layout layout;
    final double s;

    /** x and the radius of the faces of direction 0. */
    final double[][] points;

    /** The faces' distances from the first, in each direction. */
    final double[][] faces;

    final double[] q;
    final double[] eddy;

    /** The turbulence model's, by number and cell. */
    final double[][] unknowns;
    /** The state just outside the outer boundary, for each column. */
    final double[] outside;
    /** The mass flows that have left so far, through the free boundary and through the walls. */
    final double[] lost = new double[2];
    /** The streamwise stress on the ramp and the cowl, at the centre plane. */
    final double[] stress = new double[2];

    /** x and r of the surface's unit normal, in each row of cells. */
    private final double[][] heading;

    /** Creates a plane of free stream. */
    Plane(Layout layout, double s) {
        this.layout = layout;
        this.s = s;
        points = layout.surfaces.points(s);
        int rows = layout.count[0];
        faces = new double[][] {new double[rows + 1], layout.sideFaces};
        heading = new double[2][rows];
        for (int j = 0; j < rows; j++) {
            double dx = points[0][j + 1] - points[0][j];
            double dr = points[1][j + 1] - points[1][j];
            double length = Math.sqrt(dx * dx + dr * dr);
            faces[0][j + 1] = faces[0][j] + length;
            heading[0][j] = dr / length;
            heading[1][j] = -dx / length;
        }
        eddy = new double[layout.cells];
        double[] ambient = layout.model.ambient(layout.gas.viscosity(), FLUCTUATION);
        unknowns = new double[ambient.length][layout.cells];
        for (int n = 0; n < ambient.length; n++) {
            Arrays.fill(unknowns[n], ambient[n]);
        }
        double[] free = {1, 0, 0, layout.gas.pressure()};
        q = new double[SIZE * layout.cells];
        outside = new double[SIZE * layout.count[1]];
        Arrays.setAll(q, i -> free[i % SIZE]);
        Arrays.setAll(outside, i -> free[i % SIZE]);
    }

    /** Returns the arrays that make up its state. */
    List<double[]> fields() {
        List<double[]> fields = new ArrayList<>(List.of(q, outside, lost, stress, eddy));
        fields.addAll(Arrays.asList(unknowns));
        return fields;
    }

    /** Returns a plane at another station, with this one's state. */
    Plane moved(double station) {
        Plane plane = new Plane(layout, station);
        RestartFile.fill(fields(), plane.fields());
        return plane;
    }

    boolean isWall(int direction, int side) {
        return layout.edge(direction, side, s) == Layout.Edge.WALL;
    }

    /** Returns x of the inner side, 0, or of the outer. */
    double x(int side) {
        return points[0][side * layout.count[0]];
    }

    /** Returns x or the radius of a cell's centre. */
    double place(int axis, int cell) {
        int j = layout.index(0, cell);
        return 0.5 * (points[axis][j] + points[axis][j + 1]);
    }

    /** Returns x or r of the direction of the march in a cell. */
    double heading(int axis, int cell) {
        return heading[axis][layout.index(0, cell)];
    }

    /** Returns the part of a state's velocity that is in a cell's direction of march. */
    double forward(double[] state, int at, int cell) {
        int j = layout.index(0, cell);
        return state[at] * heading[0][j] + state[at + 1] * heading[1][j];
    }

    double forward(int cell) {
        return forward(q, SIZE * cell, cell);
    }

    /** Returns the part of one cell's velocity that is along direction 0 in another. */
    double across(int cell, int frame) {
        return q[SIZE * cell + 1] * heading(0, frame) - q[SIZE * cell] * heading(1, frame);
    }

    /** Returns the width of the duct at a radius: a unit, or a radian. */
    double girth(double radius) {
        return layout.duct.planar() ? 1 : radius;
    }

    double centre(int direction, int cell) {
        int i = layout.index(direction, cell);
        return 0.5 * (faces[direction][i] + faces[direction][i + 1]);
    }

    double size(int direction, int cell) {
        int i = layout.index(direction, cell);
        return faces[direction][i + 1] - faces[direction][i];
    }

    /** Returns the area below a face of direction 0 as seen along x, per unit of width or per radian, apart from a constant. */
    double areaBelow(int face) {
        return layout.duct.planar() ? points[1][face] : 0.5 * points[1][face] * points[1][face];
    }

    double area(int cell) {
        return girth(place(1, cell)) * size(0, cell) * size(1, cell);
    }

    double mass(int cell) {
        return layout.gas.density(q, SIZE * cell) * forward(cell) * area(cell);
    }

    double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int cell = 0; cell < layout.cells; cell++) {
            sum += term.applyAsDouble(cell);
        }
        return sum;
    }

    double massMean(IntToDoubleFunction value) {
        return sum(cell -> mass(cell) * value.applyAsDouble(cell)) / sum(this::mass);
    }

    /** Returns the distance from a cell's centre to a side of a direction. */
    double distance(int direction, int side, int cell) {
        return Math.abs(centre(direction, cell) - faces[direction][side * layout.count[direction]]);
    }

    /**
     * Tells whether the flow is subsonic further from every wall than a plate's layer reaches, and than the first few cells.
     * Vigneron's splitting would march through such a region, but the answer would mean nothing.
     */
    boolean hasSubsonicCore() {
        Gas gas = layout.gas;
        double heating = gas.mach() * gas.mach() * gas.soundSquared(0);
        double laminar = 5 * Math.sqrt(gas.viscosityAt(0) * heating * (s - layout.start));
        double thickness = Math.max(laminar, layout.thickness(0, 0, s));
        for (int cell = 0; cell < layout.cells; cell++) {
            boolean inCore = gas.machAt(q, SIZE * cell) < 1;
            for (int edge = 0; edge < 2 * layout.directions() && inCore; edge++) {
                int direction = edge / 2;
                int side = edge % 2;
                int fromWall = Math.abs(layout.index(direction, cell) - side * (layout.count[direction] - 1));
                inCore = !isWall(direction, side) || (fromWall > 2 && distance(direction, side, cell) > thickness);
            }
            if (inCore) {
                return true;
            }
        }
        return false;
    }

    /** Carries the state outside from the last plane along the Mach lines that leave, at atan(v/u) + asin(1/M). */
    void followMachLines(Plane last) {
        int rows = layout.count[0];
        for (int k = 0; k < layout.count[1]; k++) {
            int top = k * rows + rows - 1;
            double angle = Math.atan2(last.across(top, top), last.forward(top))
                    + Math.asin(Math.min(0.95, 1 / layout.gas.machAt(last.q, SIZE * top)));
            double advance = Math.hypot(place(0, top) - last.place(0, top), place(1, top) - last.place(1, top));
            double foot = last.centre(0, top) + last.size(0, top) - advance * Math.tan(Math.min(1.4, angle));
            int below = top;
            while (below > k * rows && last.centre(0, below) > foot) {
                below--;
            }
            double gap = below == top ? last.size(0, top) : last.centre(0, below + 1) - last.centre(0, below);
            double t = Math.max(0, Math.min(1, (foot - last.centre(0, below)) / gap));
            for (int i = 0; i < SIZE; i++) {
                double above = below == top ? last.outside[SIZE * k + i] : last.q[SIZE * (below + 1) + i];
                outside[SIZE * k + i] = (1 - t) * last.q[SIZE * below + i] + t * above;
            }
        }
    }
}
