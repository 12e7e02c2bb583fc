package org.kutta.propfan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kutta.propfan.Rig.assertNear;
import static org.kutta.propfan.Rig.propeller;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.result.Result;
import org.kutta.api.rotor.BladeDeflection;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.rotor.DiskInflow;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.propfan.core.method.FieldToInflow;

class PortsTest {
    private static final Propeller PLAIN = propeller();
    private static final Flow INCLINED = Flow.of(0.07, 0.1);

    private static DiskInflow sampled(Rig rig, UnaryOperator<Vec3> flow) {
        FlowField.Sampler sampler = new FlowField.Sampler() {
            @Override
            public String id() {
                return "exact";
            }

            @Override
            public List<Vec3> velocities(FlowField field, List<Vec3> points, RunContext run) {
                return points.stream().map(flow).toList();
            }
        };
        return new FieldToInflow()
                .apply(new FlowField("exact", new double[0]), rig.problem(Rig.LINE), RunContext.detached(sampler));
    }

    @Test
    void theLoadsSumToThrustAndTorque() {
        for (Solver solver : Rig.ALL) {
            Result result = new Rig(PLAIN).in(INCLINED).solve(solver);
            List<BladeLoads.Strip> mean = Rig.loads(result).mean();
            assertNear(
                    result.value("thrust"),
                    -2
                            * mean.stream()
                                    .mapToDouble(strip -> strip.force().x() * strip.length())
                                    .sum(),
                    1e-9);
            assertNear(
                    result.value("torque"),
                    2
                            * mean.stream()
                                    .mapToDouble(strip -> strip.point()
                                                    .cross(strip.force())
                                                    .plus(strip.moment())
                                                    .x()
                                            * strip.length())
                                    .sum(),
                    1e-9);
            assertTrue(
                    mean.stream().allMatch(strip -> strip.moment().z() < 0), "camber twists the blade to lower pitch");
        }
    }

    /** Nose up, the blade that moves down meets the stream: on the right for a clockwise propeller, which then yaws left. */
    @Test
    void incidenceLoadsTheDescendingBlade() {
        for (Solver solver : Rig.ALL) {
            Result result = new Rig(PLAIN).in(INCLINED).solve(solver);
            double[] thrust = result.table("revolution").orElseThrow().numbers("thrust");
            assertEquals(Arrays.stream(thrust).max().orElseThrow(), thrust[6]);
            assertTrue(result.value("normalForce") > 0 && result.value("yawingMoment") < 0);
        }
    }

    @Test
    void aWakeThatWouldLeanIsWarnedOf() {
        RunContext run = Rig.context();
        assertEquals(
                List.of(),
                Rig.LINE
                        .check(new Rig(PLAIN).in(INCLINED).problem(Rig.LINE), run)
                        .diagnostics());
        Problem edgewise = new Rig(PLAIN).in(Flow.of(0.07, 1.2)).problem(Rig.LINE);
        assertTrue(Rig.LINE.check(edgewise, run).diagnostics().toString().contains("crosses the disk"));
    }

    @Test
    void aSampledUniformStreamIsTheFreeStream() {
        for (String rotation : List.of("clockwise", "counter-clockwise")) {
            Rig rig = new Rig(propeller("rotation", rotation)).in(INCLINED);
            Result free = rig.solve(Rig.LINE);
            Result linked = rig.given(DiskInflow.PORT, sampled(rig, point -> INCLINED.direction()))
                    .solve(Rig.LINE);
            for (String key : List.of("thrust", "normalForce", "yawingMoment")) {
                assertNear(free.value(key), linked.value(key), 1e-6);
            }
        }
    }

    /** In a sphere's equatorial plane the speed is 1 + a³/2r³. */
    @Test
    void theTransferSamplesTheFieldWhereTheBladeIs() {
        Vec3 centre = new Vec3(3, 1, 0);
        Rig rig = new Rig(propeller("origin", centre)).in(Flow.of(0.5, 0));
        DiskInflow.Sample sample = sampled(
                        rig, point -> Vec3.X.times(1 + 0.5 * Math.pow(0.2 / point.distance(centre), 3)))
                .disks()
                .get(0)
                .at(0.5, 1);
        assertNear(1.032, sample.axial(), 2e-3);
        assertNear(Math.pow(1 + 0.05 * (1 - 1.032 * 1.032), 2.5), sample.density(), 1e-3);
    }

    /** A rigid wake travels with the free stream, unless it is displaced: it then travels with the faster flow that it is in. */
    @Test
    void aDisplacedWakeFollowsTheLinkedFlow() {
        Rig rig = new Rig(PLAIN).at(0.4).with("wake", "wake.rigid");
        DiskInflow faster = sampled(rig, point -> Vec3.X.times(1.25));
        double expected = new Rig(PLAIN)
                .at(0.5)
                .with("wake", "wake.rigid")
                .solve(Rig.LINE)
                .value("thrust");
        assertNear(expected, rig.given(DiskInflow.PORT, faster).solve(Rig.LINE).value("thrust"), 5e-3);
        DiskInflow straight = sampled(rig.with("wakeDisplacement", false), point -> Vec3.X.times(1.25));
        assertTrue(rig.given(DiskInflow.PORT, straight).solve(Rig.LINE).value("thrust") < 0.98 * expected);
    }

    /** In the flow u = 1 − kx, v = kr/2, a stream tube keeps r²u. */
    @Test
    void pathsAreStreamlines() {
        DiskInflow.Path path = sampled(
                        new Rig(PLAIN).at(0.4), p -> new Vec3(1 - 0.1 * p.x(), 0.05 * p.y(), 0.05 * p.z()))
                .disks()
                .get(0)
                .paths()
                .get(5);
        int last = path.times().size() - 1;
        double spread = Math.pow(path.radii().get(last) / path.radii().get(0), 2);
        assertNear(1, spread * (1 - 0.1 * path.depths().get(last)), 2e-3);
    }

    @Test
    void aTwistingDeflectionIsAChangeOfPitch() {
        BladeDeflection.Motion twist = new BladeDeflection.Motion(0, Vec3.ZERO, Vec3.Z.times(0.03));
        BladeDeflection deflection = new BladeDeflection(List.of(new BladeDeflection.Shape("prop", 0, List.of(twist))));
        for (Solver solver : Rig.ALL) {
            assertNear(
                    new Rig(propeller("pitch", 0.03)).at(0.6).solve(solver).value("thrust"),
                    new Rig(PLAIN)
                            .at(0.6)
                            .given(BladeDeflection.PORT, deflection)
                            .solve(solver)
                            .value("thrust"),
                    1e-6);
        }
        assertArrayEquals(
                new double[] {1, 2, 3, 4, 5, 6},
                deflection.rebuild(new double[] {1, 2, 3, 4, 5, 6}).flatten());
    }

    @Test
    void linksRebuildFromTheirNumbers() {
        Rig rig = new Rig(PLAIN).in(INCLINED);
        BladeLoads loads = (BladeLoads) rig.solve(Rig.ELEMENTS).outputs().get("loads");
        assertEquals(loads, loads.rebuild(new double[loads.flatten().length]).rebuild(loads.flatten()));
        DiskInflow inflow = sampled(rig, point -> point.times(0.5));
        assertEquals(inflow, inflow.rebuild(new double[inflow.flatten().length]).rebuild(inflow.flatten()));
    }
}
