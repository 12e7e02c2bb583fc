package org.kutta.optimizer.core;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.study.Constraint;

/**
 * A limit or a variable's bound, as seen from a design.
 *
 * @param value its g, which must not exceed zero
 * @param flat whether moving along it keeps to it: a bound or a linear constraint
 */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
record Face(String name, double value, double[] gradient, boolean flat, boolean equality) {
    static List<Face> all(Program program, Design design, Slopes slopes) {
        List<Face> faces = new ArrayList<>();
        for (int j = 0; j < program.limits().size(); j++) {
            Constraint constraint = program.limits().get(j).constraint();
            faces.add(new Face(
                    constraint.name(),
                    design.limits()[j],
                    slopes.limits()[j],
                    constraint.linear(),
                    constraint.isEquality()));
        }
        double[] lower = program.lower();
        double[] upper = program.upper();
        for (int i = 0; i < lower.length; i++) {
            String path = program.study().variables().get(i).path();
            faces.add(new Face(path, lower[i] - design.x()[i], Vectors.axis(lower.length, i, -1), true, false));
            faces.add(new Face(path, design.x()[i] - upper[i], Vectors.axis(lower.length, i, 1), true, false));
        }
        faces.removeIf(face -> !Double.isFinite(face.value));
        return faces;
    }

    /** Returns how far the design is inside it, in scaled variables and to first order; negative outside. */
    double clearance() {
        return -value / Math.max(Vectors.norm(gradient), Double.MIN_NORMAL);
    }
}
