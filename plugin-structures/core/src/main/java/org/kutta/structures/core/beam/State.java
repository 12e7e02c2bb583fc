package org.kutta.structures.core.beam;

import java.util.function.UnaryOperator;
import org.kutta.api.Vec3;

/**
 * A beam at given coordinates under given loads, with its equations of motion M q̈ + G q̇ + K q = r for small changes.
 *
 * <p>A coordinate moves everything beyond each of its joints along a screw. Its generalised force is the work of the
 * outer loads along those screws, and every matrix is the derivative of such a sum, taken in one pass from the tip.
 */
public final class State {
    private final Beam beam;
    private final Loading loading;
    private final double[] coordinates;
    private final double[][] strains;
    private final Motion[] motions;
    private final Loading.OnNode[] loads;

    /** By joint: its screw for each of its coordinates, and the sum of the loads beyond it. */
    private final Screw[][] screws;

    private final Screw[] beyond;

    State(Beam beam, Loading loading, double[] coordinates) {
        this.beam = beam;
        this.loading = loading;
        this.coordinates = coordinates.clone();
        int count = beam.tip() + 1;
        strains = new double[count][];
        motions = new Motion[count];
        loads = new Loading.OnNode[count];
        screws = new Screw[count][];
        beyond = new Screw[count];
        for (int k = 0; k < count; k++) {
            cross(k, k == 0 ? Motion.NONE : motions[k - 1]);
            loads[k] = loading.on(k, motions[k], beam.mass(k).moved(motions[k]));
        }
        for (int k = count - 1; k >= 0; k--) {
            beyond[k] = k + 1 == count ? loads[k].load() : beyond[k + 1].plus(1, loads[k].load());
        }
    }

    /** Carries the motion across a joint by the midpoint rule. */
    private void cross(int k, Motion inner) {
        Joint joint = beam.joint(k);
        strains[k] = joint.strains(coordinates);
        Tensor half = Tensor.rotation(joint.rotation(strains[k]).times(0.5));
        Tensor middle = inner.rotation().times(half);
        Tensor outer = middle.times(half);
        Vec3 stretch = middle.times(joint.extension(strains[k]));
        Vec3 pivot = inner.carry(joint.slice().point()).plus(0.5, stretch);
        motions[k] = new Motion(
                outer, pivot.plus(0.5, stretch).minus(outer.times(joint.slice().point())));
        screws[k] = new Screw[joint.shapes().length];
        for (int a = 0; a < screws[k].length; a++) {
            Vec3 turn = middle.times(joint.rotation(joint.shapes()[a]));
            screws[k][a] = new Screw(
                    turn, middle.times(joint.extension(joint.shapes()[a])).plus(pivot.cross(turn)));
        }
    }

    public Beam beam() {
        return beam;
    }

    public Loading loading() {
        return loading;
    }

    double[] coordinates() {
        return coordinates.clone();
    }

    public Motion motion(int node) {
        return motions[node];
    }

    /** Returns where a node's shear centre now is. */
    public Vec3 position(int node) {
        return motions[node].carry(beam.node(node).point());
    }

    /** Returns the whole load that the beam puts on its support. */
    public Screw rootLoad() {
        return beyond[0];
    }

    /** Returns the applied and centrifugal load on one node. */
    public Screw nodeLoad(int node) {
        return loads[node].load();
    }

    /** Returns the load that passes through a node's section. Half of an inner node's own load lies beyond it. */
    public Screw sectionLoad(int node) {
        return beyond[node].plus(node == 0 || node == beam.tip() ? 0 : -0.5, nodeLoad(node));
    }

    /** Returns the von Mises stress in each fibre of the joint that leads to a node, or of the first for the root. */
    public double[] stresses(int node) {
        Joint joint = beam.joint(Math.max(1, node));
        return joint.slice().properties().stresses(strains[Math.max(1, node)], joint.pretwist());
    }

    /** Returns the generalised forces of the loads, less those of the strains. */
    double[] residual() {
        double[] residual = new double[beam.size()];
        for (int k = 0; k <= beam.tip(); k++) {
            Joint joint = beam.joint(k);
            double[] resultants = joint.slice().properties().resultants(strains[k], joint.pretwist());
            for (int a = 0; a < screws[k].length; a++) {
                double elastic = k == 0 ? 0 : joint.length() * Matrices.dot(resultants, joint.shapes()[a]);
                residual[joint.first() + a] += screws[k][a].dot(beyond[k]) - elastic;
            }
        }
        return residual;
    }

    /** Returns the tangent stiffness, with stress stiffening and spin softening. Applied moments make it unsymmetric. */
    public double[][] stiffness() {
        double[][] stiffness = project((node, motion) -> Screw.ZERO.plus(-1, loads[node].change(motion)), true);
        for (int k = 1; k <= beam.tip(); k++) {
            Joint joint = beam.joint(k);
            double[][] tangent = joint.slice().properties().tangent(strains[k], joint.pretwist());
            for (int a = 0; a < screws[k].length; a++) {
                double[] resultants = Matrices.times(tangent, joint.shapes()[a]);
                for (int b = 0; b < screws[k].length; b++) {
                    stiffness[joint.first() + a][joint.first() + b] +=
                            joint.length() * Matrices.dot(resultants, joint.shapes()[b]);
                }
            }
        }
        return stiffness;
    }

    public double[][] mass() {
        return project((node, motion) -> loads[node].mass().load(Tensor.IDENTITY, motion), false);
    }

    /** Returns the antisymmetric matrix of the Coriolis forces. */
    public double[][] coriolis() {
        Tensor twiceSpin = Tensor.cross(loading.spin().times(2));
        return project((node, motion) -> loads[node].mass().load(twiceSpin, motion), false);
    }

    /** Returns the small motion of every node for a change of the coordinates. */
    public Screw[] motions(double[] change) {
        Screw[] changes = new Screw[beam.tip() + 1];
        Screw sum = Screw.ZERO;
        for (int k = 0; k < changes.length; k++) {
            for (int a = 0; a < screws[k].length; a++) {
                sum = sum.plus(change[beam.joint(k).first() + a], screws[k][a]);
            }
            changes[k] = sum;
        }
        return changes;
    }

    /** Gives the load on a node that is proportional to a small motion of it. */
    private interface Response {
        Screw load(int node, Screw motion);
    }

    /**
     * Returns the generalised forces (rows) of a response to each coordinate (columns).
     *
     * @param carried whether to take off the change in the present loads' work as the joints' screws are carried along
     */
    private double[][] project(Response response, boolean carried) {
        int size = beam.size();
        double[][] matrix = new double[size][size];
        double[][] motion = new double[6][size];
        double[][] outer = new double[6][size];
        double[][] total = new double[6][size];
        for (int k = 0; k <= beam.tip(); k++) {
            addScrews(motion, k, 1);
        }
        for (int k = beam.tip(); k >= 0; k--) {
            int node = k;
            addImage(outer, unit -> response.load(node, unit), motion);
            addScrews(motion, k, -0.5);
            for (int i = 0; i < 6; i++) {
                System.arraycopy(outer[i], 0, total[i], 0, size);
            }
            if (carried) {
                Screw load = beyond[k];
                addImage(
                        total,
                        unit -> new Screw(
                                unit.angular()
                                        .cross(load.angular())
                                        .plus(unit.linear().cross(load.linear())),
                                unit.angular().cross(load.linear())),
                        motion);
            }
            addScrews(motion, k, -0.5);
            for (int a = 0; a < screws[k].length; a++) {
                double[] screw = screws[k][a].toArray();
                for (int i = 0; i < 6; i++) {
                    Matrices.add(matrix[beam.joint(k).first() + a], screw[i], total[i]);
                }
            }
        }
        return matrix;
    }

    private void addScrews(double[][] motion, int joint, double factor) {
        for (int a = 0; a < screws[joint].length; a++) {
            double[] screw = screws[joint][a].toArray();
            for (int i = 0; i < 6; i++) {
                motion[i][beam.joint(joint).first() + a] += factor * screw[i];
            }
        }
    }

    /** Adds to each column of the target a linear map of that column of the source. */
    private static void addImage(double[][] target, UnaryOperator<Screw> map, double[][] source) {
        for (int j = 0; j < 6; j++) {
            double[] image = map.apply(Screw.unit(j)).toArray();
            for (int i = 0; i < 6; i++) {
                if (image[i] != 0) {
                    Matrices.add(target[i], image[i], source[j]);
                }
            }
        }
    }
}
