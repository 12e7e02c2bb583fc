package org.kutta.structures.core.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;

/**
 * A cantilever in strain-based finite elements. The coordinates set the strains, and the shape follows by composing
 * finite rotations from the root, so deflections may be of any size and a stiff axis costs no accuracy.
 *
 * <p>In each element the strains are those of a quadratic tension and a quadratic moment vector. Those stay smooth where
 * the section or the axis does not. Energies are summed over many short joints, with a rigid piece at each node between
 * them: joint k leads to node k. Joint 0 is the root's hinge, which has no coordinates if the root is clamped.
 */
public final class Beam {
    /** The strips that each element's integrals are summed over. */
    public static final int JOINTS_PER_ELEMENT = 30;

    private static final int TERMS = 3;
    private static final int PER_ELEMENT = Properties.STRAINS * TERMS;

    private final List<Slice> nodes = new ArrayList<>();
    private final List<Joint> joints = new ArrayList<>();
    private final List<Mass> masses = new ArrayList<>();
    private final int size;

    /**
     * Divides a beam.
     *
     * @param slices gives the section at each span from 0 to 1
     * @param hinges the axes of the root's free flap hinge and lag hinge, as far as it has them
     */
    public Beam(DoubleFunction<Slice> slices, int elements, List<Vec3> hinges) {
        int count = elements * JOINTS_PER_ELEMENT;
        size = hinges.size() + elements * PER_ELEMENT;
        for (int k = 0; k <= count; k++) {
            nodes.add(slices.apply((double) k / count));
            masses.add(Mass.ZERO);
        }
        joints.add(hinge(hinges));
        for (int k = 1; k <= count; k++) {
            Slice middle = slices.apply((k - 0.5) / count);
            Slice inner = nodes.get(k - 1);
            Slice outer = nodes.get(k);
            double length = outer.point().minus(inner.point()).dot(middle.along());
            if (!(length > 0)) {
                throw new InputException(Diagnostic.error(
                        "The line of shear centres doubles back near " + middle.point() + ", so this is no beam.",
                        "Smooth the abrupt change of section there."));
            }
            double pretwist = outer.chordwise().minus(inner.chordwise()).dot(middle.upper()) / length;
            int first = hinges.size() + (k - 1) / JOINTS_PER_ELEMENT * PER_ELEMENT;
            double place = 2 * ((k - 1) % JOINTS_PER_ELEMENT + 0.5) / JOINTS_PER_ELEMENT - 1;
            joints.add(
                    new Joint(middle, middle.strainAxes(), length, pretwist, first, shapes(middle, pretwist, place)));
            masses.set(k - 1, masses.get(k - 1).plus(middle.mass(inner.point(), middle.point())));
            masses.set(k, middle.mass(middle.point(), outer.point()));
        }
        for (int k = 1; k <= count; k += JOINTS_PER_ELEMENT) {
            orthonormalise(joints.subList(k, k + JOINTS_PER_ELEMENT));
        }
    }

    /** A hinge's coordinate is scaled as if the whole beam's bending stiffness resisted it, like the others. */
    private Joint hinge(List<Vec3> hinges) {
        Slice root = nodes.get(0);
        List<Vec3> axes = new ArrayList<>(root.strainAxes());
        double length = root.point().distance(nodes.get(nodes.size() - 1).point());
        double[][] shapes = new double[hinges.size()][Properties.STRAINS];
        for (int a = 0; a < shapes.length; a++) {
            int strain = a == 0 ? Properties.FLAP : Properties.LAG;
            axes.set(strain, hinges.get(a));
            shapes[a][strain] = 1 / Math.sqrt(length * root.properties().stiffness(strain));
        }
        return new Joint(root, axes, length, 0, 0, shapes);
    }

    /** Returns the strains of a tension and of moments about x, y and z, each varying as 1, t and t². */
    private static double[][] shapes(Slice slice, double pretwist, double t) {
        double[][] stiffness = slice.properties().tangent(new double[Properties.STRAINS], pretwist);
        double[][] lower = Matrices.cholesky(stiffness)
                .orElseThrow(() -> new InputException(Diagnostic.error(
                        "The section near " + slice.point() + " has no stiffness.", "Give it some thickness.")));
        List<Vec3> axes = slice.strainAxes();
        double[][] shapes = new double[PER_ELEMENT][];
        for (int a = 0; a < PER_ELEMENT; a++) {
            double amount = Math.pow(t, a % TERMS);
            Vec3 moment =
                    List.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z).get(a / TERMS).times(amount);
            double[] resultants = {
                a < TERMS ? amount : 0, moment.dot(axes.get(1)), moment.dot(axes.get(2)), moment.dot(axes.get(3))
            };
            shapes[a] = Matrices.backward(lower, Matrices.forward(lower, resultants));
        }
        return shapes;
    }

    /** Makes an element's unloaded stiffness the identity, by modified Gram-Schmidt in the energy. */
    private static void orthonormalise(List<Joint> element) {
        double[][] resultants = new double[element.size()][];
        for (int a = 0; a < PER_ELEMENT; a++) {
            for (int k = 0; k < element.size(); k++) {
                Joint joint = element.get(k);
                resultants[k] = Matrices.times(
                        joint.slice().properties().tangent(new double[Properties.STRAINS], joint.pretwist()),
                        joint.shapes()[a]);
            }
            double energy = work(element, resultants, a);
            for (int b = PER_ELEMENT - 1; b >= a; b--) {
                double share = b > a ? work(element, resultants, b) / energy : 0;
                double scale = b > a ? 1 : 1 / Math.sqrt(energy);
                for (Joint joint : element) {
                    for (int i = 0; i < Properties.STRAINS; i++) {
                        joint.shapes()[b][i] = scale * joint.shapes()[b][i] - share * joint.shapes()[a][i];
                    }
                }
            }
        }
    }

    private static double work(List<Joint> element, double[][] resultants, int shape) {
        double work = 0;
        for (int k = 0; k < element.size(); k++) {
            work += element.get(k).length()
                    * Matrices.dot(resultants[k], element.get(k).shapes()[shape]);
        }
        return work;
    }

    /** Returns the number of coordinates. */
    public int size() {
        return size;
    }

    /** Returns the index of the tip's node. Nodes are evenly spaced in span. */
    public int tip() {
        return nodes.size() - 1;
    }

    public double span(int node) {
        return (double) node / tip();
    }

    public Slice node(int index) {
        return nodes.get(index);
    }

    /** Returns the length of the axis between a node and the one before it. */
    public double length(int node) {
        return node == 0 ? 0 : joints.get(node).length();
    }

    public double mass() {
        return masses.stream().mapToDouble(Mass::total).sum();
    }

    Mass mass(int node) {
        return masses.get(node);
    }

    Joint joint(int index) {
        return joints.get(index);
    }
}
