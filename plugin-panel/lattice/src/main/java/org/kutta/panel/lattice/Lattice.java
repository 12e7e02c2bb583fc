package org.kutta.panel.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.field.FlowField;
import org.kutta.panel.core.field.FieldWriter;
import org.kutta.panel.core.flow.Goethert;
import org.kutta.panel.core.flow.Onset;
import org.kutta.panel.core.flow.Surroundings;
import org.kutta.panel.core.influence.Image;

/** All horseshoe vortices of a vehicle, and the velocities that they induce at its own points. */
final class Lattice {
    private final List<Sheet> sheets;
    private final Goethert rule;
    private final Surroundings surroundings;
    private final Vec3 wake;
    private final List<Horseshoes> horseshoes;
    private final List<Cell> cells = new ArrayList<>();
    /** The core of each sheet's trailing legs, as each sheet sees them. */
    private final double[][] cores;

    /**
     * One horseshoe and its control point.
     *
     * @param index counted along the strip from the leading edge
     */
    record Cell(int sheet, Strip strip, int index) {
        double vortexFraction() {
            return Spacing.vortex(index, strip.cells());
        }

        Vec3 vortexPoint() {
            return strip.at(vortexFraction());
        }

        Vec3 controlPoint() {
            return strip.at(Spacing.controlPoint(index, strip.cells()));
        }
    }

    Lattice(List<Sheet> sheets, double mach, Surroundings surroundings) {
        this.sheets = sheets;
        this.surroundings = surroundings;
        rule = new Goethert(mach, surroundings.wakeDirection());
        double size = 0;
        for (int s = 0; s < sheets.size(); s++) {
            for (Strip strip : sheets.get(s).strips()) {
                size = Math.max(
                        size, strip.at(1).distance(sheets.get(0).strips().get(0).at(0)));
                for (int index = 0; index < strip.cells(); index++) {
                    cells.add(new Cell(s, strip, index));
                }
            }
        }
        wake = surroundings.wakeDirection().times(Horseshoes.WAKE_LENGTH * size);
        horseshoes =
                sheets.stream().map(sheet -> new Horseshoes(sheet, rule, wake)).toList();
        cores = cores(sheets);
    }

    /**
     * A wake is a sheet, but its legs are lines, and one may pass close to another surface's control point. Cores as wide
     * as their spacing make them act as a sheet again. Joined surfaces get none: their legs must cancel at the joint.
     */
    private static double[][] cores(List<Sheet> sheets) {
        int[] group = IntStream.range(0, sheets.size()).toArray();
        for (int a = 0; a < group.length; a++) {
            for (int b = 0; b < group.length; b++) {
                int from = group[b];
                int to = group[a];
                if (from != to && sheets.get(a).endsOn(sheets.get(b))) {
                    Arrays.setAll(group, s -> group[s] == from ? to : group[s]);
                }
            }
        }
        double[][] cores = new double[group.length][group.length];
        for (int seen = 0; seen < group.length; seen++) {
            for (int from = 0; from < group.length; from++) {
                cores[seen][from] = group[seen] == group[from]
                        ? 0
                        : Math.max(
                                sheets.get(seen).meanWidth(), sheets.get(from).meanWidth());
            }
        }
        return cores;
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** Returns the cells, sheet by sheet and strip by strip. */
    List<Cell> cells() {
        return cells;
    }

    Vec3 wakeDirection() {
        return surroundings.wakeDirection();
    }

    /** Returns where a strip's control station crosses the Trefftz plane, halfway along the wake. */
    Vec3 farDownstream(Strip strip) {
        return strip.at(1).plus(0.5, wake);
    }

    /** Returns the flow of given circulations. Cores as wide as the vortices' spacing keep it smooth near the sheets. */
    FlowField field(Onset onset, IntToDoubleFunction circulation) {
        FieldWriter writer = new FieldWriter(rule, onset, surroundings.ground());
        double[] widths = sheets.stream().mapToDouble(Sheet::meanWidth).toArray();
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            Strip.Edge left = cell.strip().left();
            Strip.Edge right = cell.strip().right();
            List<Vec3> path = List.of(
                    left.flat(1).plus(wake),
                    left.flat(1),
                    left.flat(cell.vortexFraction()),
                    right.flat(cell.vortexFraction()),
                    right.flat(1),
                    right.flat(1).plus(wake));
            double core = widths[cell.sheet()];
            for (int k = 1; k < path.size(); k++) {
                writer.addVortex(
                        rule.stretch(path.get(k - 1)), rule.stretch(path.get(k)), circulation.applyAsDouble(i), core);
            }
        }
        return writer.build();
    }

    /** Returns the velocity of every unit horseshoe at a point on a cell's control station, as x, y and z arrays. */
    double[][] velocities(Vec3 point, Cell cell) {
        Vec3 stretched = rule.stretch(point);
        double[][] velocities = incompressible(stretched, cell);
        if (surroundings.ground().isPresent()) {
            Image.Plane ground = surroundings.ground().get();
            double[][] images = incompressible(ground.reflect(stretched), cell);
            scaleAlong(ground.normal(), -1, images);
            for (int axis = 0; axis < 3; axis++) {
                for (int k = 0; k < cells.size(); k++) {
                    velocities[axis][k] += images[axis][k];
                }
            }
        }
        scaleAlong(rule.axis(), 1 / rule.beta(), velocities);
        return velocities;
    }

    private double[][] incompressible(Vec3 point, Cell cell) {
        // No leg of the cell's own sheet comes nearer than this, so the core touches only those of other sheets.
        double clearance = cell.strip().width()
                * Math.min(cell.strip().station(), 1 - cell.strip().station());
        double[][] velocities = new double[3][cells.size()];
        int first = 0;
        for (int s = 0; s < sheets.size(); s++) {
            double core = Math.max(0.99 * clearance, cores[s][cell.sheet()]);
            horseshoes.get(s).addVelocities(point, core, velocities, first);
            first += sheets.get(s).cells();
        }
        return velocities;
    }

    /** Multiplies each vector's component along a unit vector by a factor. */
    private static void scaleAlong(Vec3 axis, double factor, double[][] vectors) {
        double[] x = vectors[0];
        double[] y = vectors[1];
        double[] z = vectors[2];
        for (int k = 0; factor != 1 && k < x.length; k++) {
            double change = (factor - 1) * (axis.x() * x[k] + axis.y() * y[k] + axis.z() * z[k]);
            x[k] += change * axis.x();
            y[k] += change * axis.y();
            z[k] += change * axis.z();
        }
    }
}
