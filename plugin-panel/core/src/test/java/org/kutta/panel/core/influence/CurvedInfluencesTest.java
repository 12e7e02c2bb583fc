package org.kutta.panel.core.influence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;

class CurvedInfluencesTest {
    /** On a flat parallelogram the quadrature must give the closed forms: at its own centre, beside it, and far from it. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.02})
    void agreesWithTheClosedFormsOnAFlatPanel(double width) {
        Vec3 along = new Vec3(2, 0, 0);
        Vec3 across = new Vec3(0.6, 2, 0).times(width);
        Panel flat = Panel.quadrilateral(Vec3.ZERO, along, along.plus(across), across);
        CurvedPanel curved = new CurvedPanel(flat.corners(), Collections.nCopies(4, CurvedPanel.Bow.STRAIGHT));
        // σ = 1 + 2v, and μ = u² + uv.
        Carrier.Shapes doublet = (u, v, out) -> {
            out[0] = 2 * u + v;
            out[1] = u;
        };
        Carrier carrier =
                new Carrier(curved, List.of(Form.of(0), Form.ZERO, Form.of(0).times(2)), doublet, List.of(Form.of(0)));
        double[] strengths = {2, 0, 0, 1, 0, 1, 0, 0, 2, 1, 0, 2 / width};
        List<Vec3> points = List.of(
                curved.centre(),
                curved.point(0.3, 0.5).plus(1e-3, Vec3.Z),
                new Vec3(2.1, 0.1, -0.05),
                new Vec3(9, 7, 5));
        PanelVelocity.Block exact = new PanelVelocity.Block(points);
        exact.move(0, curved.centre().plus(1e-9, Vec3.Z));
        new PanelVelocity(flat, List.of(strengths)).evaluate(exact);

        double[][] found = new CurvedInfluences(List.of(carrier), 1, false).at(points, 0, RunContext.detached())[0];

        for (int i = 0; i < points.size(); i++) {
            Vec3 wanted = exact.velocity(0, i);
            assertEquals(
                    0,
                    wanted.distance(new Vec3(found[0][i], found[1][i], found[2][i])),
                    (i == 3 ? 5e-3 : 3e-4) * wanted.length(),
                    "point " + i);
        }
    }
}
