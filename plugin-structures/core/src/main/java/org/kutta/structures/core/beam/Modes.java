package org.kutta.structures.core.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.kutta.api.Vec3;

/** Solves K x = ω² M x. It is posed in 1/ω², so the lowest modes are accurate however stiff the others are. */
public final class Modes {
    /** Modes whose 1/ω² is below this fraction of the greatest are lost in rounding. */
    private static final double ROUNDING = 1e-12;

    /** How many modes without Coriolis forces make up those with them. */
    private static final int CORIOLIS_BASIS = 30;

    private Modes() {}

    /** Returns the first modes of each kind, in order of frequency. Axial ones above all the others are left out. */
    public static List<Mode> of(State state, int perKind, boolean coriolis) {
        List<Mode> all = all(state);
        List<Mode> modes = new ArrayList<>((coriolis ? withCoriolis(state, all) : all)
                .stream().filter(mode -> mode.order() <= perKind).toList());
        while (modes.size() > 1 && modes.get(modes.size() - 1).kind() == Mode.Kind.AXIAL) {
            modes.remove(modes.size() - 1);
        }
        return List.copyOf(modes);
    }

    /** Returns Φᵀ A Φ for the shapes Φ of some modes. */
    public static double[][] reduce(double[][] matrix, List<Mode> modes) {
        double[][] reduced = new double[modes.size()][modes.size()];
        for (int j = 0; j < reduced.length; j++) {
            double[] column = Matrices.times(matrix, modes.get(j).shape());
            for (int i = 0; i < reduced.length; i++) {
                reduced[i][j] = Matrices.dot(modes.get(i).shape(), column);
            }
        }
        return reduced;
    }

    private static List<Mode> all(State state) {
        double[][] lower = Matrices.cholesky(state.stiffness())
                .orElseThrow(() -> new StructuralFailure(
                        "The beam is on the point of buckling.", "Stiffen it, or lower the load."));
        double[][] half = Arrays.stream(state.mass())
                .map(row -> Matrices.forward(lower, row))
                .toArray(double[][]::new);
        RealMatrix columns = new Array2DRowRealMatrix(half, false);
        double[][] flexibility = IntStream.range(0, half.length)
                .mapToObj(j -> Matrices.forward(lower, columns.getColumn(j)))
                .toArray(double[][]::new);
        Spectrum eigen = Spectrum.of(new Array2DRowRealMatrix(flexibility, false));
        List<Mode> modes = new ArrayList<>();
        Map<Mode.Kind, Integer> counts = new EnumMap<>(Mode.Kind.class);
        for (int i = 0; i < half.length && eigen.value(i) > ROUNDING * eigen.value(0); i++) {
            double frequency = 1 / Math.sqrt(eigen.value(i));
            double[] shape = Matrices.backward(
                    lower, eigen.vector(i).mapMultiply(frequency).toArray());
            Mode.Kind kind = kind(state, shape, frequency);
            modes.add(new Mode(kind, counts.merge(kind, 1, Integer::sum), frequency, shape));
        }
        return modes;
    }

    /** The eigenvalues of a symmetric matrix in falling order, and its eigenvectors. */
    private record Spectrum(EigenDecomposition shifted, double shift) {
        /** The library's iteration can stall on eigenvalues far below the greatest, so all are raised by the trace. */
        static Spectrum of(RealMatrix matrix) {
            double shift = matrix.getTrace();
            RealMatrix raised = matrix.add(matrix.transpose()).scalarMultiply(0.5);
            IntStream.range(0, raised.getRowDimension()).forEach(i -> raised.addToEntry(i, i, shift));
            return new Spectrum(new EigenDecomposition(raised), shift);
        }

        double value(int index) {
            return shifted.getRealEigenvalue(index) - shift;
        }

        RealVector vector(int index) {
            return shifted.getEigenvector(index);
        }
    }

    /**
     * Names a mode of unit generalised mass. Bending is told apart by the direction of motion, because a fast rotor's
     * flapping is resisted by tension and strains it very little.
     */
    private static Mode.Kind kind(State state, double[] shape, double frequency) {
        Beam beam = state.beam();
        double[] energies = strainEnergies(beam, shape);
        double half = Math.max(frequency * frequency, Arrays.stream(energies).sum()) / 2;
        Screw[] motions = state.motions(shape);
        double along = 0;
        double across = 0;
        double turning = 0;
        for (int node = 1; node <= beam.tip(); node++) {
            Slice slice = beam.node(node);
            Properties section = slice.properties();
            Motion motion = state.motion(node);
            Vec3 displacement = motions[node].displacementOf(state.position(node));
            double mass = beam.length(node) * section.mass(0, 0);
            along += mass * Math.pow(displacement.dot(motion.turn(slice.chordwise())), 2);
            across += mass * Math.pow(displacement.dot(motion.turn(slice.upper())), 2);
            turning += beam.length(node)
                    * (section.mass(1, 1) + section.mass(2, 2))
                    * Math.pow(motions[node].angular().dot(motion.turn(slice.along())), 2);
        }
        if (energies[Properties.EXTENSION] > half) {
            return Mode.Kind.AXIAL;
        }
        if (energies[Properties.TWIST] > half || turning > 2 * (along + across)) {
            return Mode.Kind.TORSION;
        }
        return along > across ? Mode.Kind.LAG : Mode.Kind.FLAP;
    }

    /** Returns twice the energy of each strain. */
    private static double[] strainEnergies(Beam beam, double[] shape) {
        double[] energies = new double[Properties.STRAINS];
        for (int k = 1; k <= beam.tip(); k++) {
            Joint joint = beam.joint(k);
            double[] strains = joint.strains(shape);
            double[] resultants = Matrices.times(
                    joint.slice().properties().tangent(new double[strains.length], joint.pretwist()), strains);
            for (int i = 0; i < energies.length; i++) {
                energies[i] += joint.length() * strains[i] * resultants[i];
            }
        }
        return energies;
    }

    /**
     * Couples the lowest modes by Coriolis forces. In the state (ω q, q̇) the system is ẏ = A y with A antisymmetric, so
     * AᵀA has each squared frequency twice (Meirovitch, AIAA J. 12, 1974). Each new frequency goes to the old mode that
     * has most of its energy, which keeps its name and shape.
     */
    private static List<Mode> withCoriolis(State state, List<Mode> all) {
        int n = (int) all.stream()
                .limit(CORIOLIS_BASIS)
                .filter(mode -> mode.frequency() < 1e4 * all.get(0).frequency())
                .count();
        double[][] coriolis = reduce(state.coriolis(), all.subList(0, n));
        RealMatrix system = new Array2DRowRealMatrix(2 * n, 2 * n);
        system.setSubMatrix(coriolis, n, n);
        for (int i = 0; i < n; i++) {
            system.setEntry(i, n + i, -all.get(i).frequency());
            system.setEntry(n + i, i, all.get(i).frequency());
        }
        Spectrum eigen = Spectrum.of(system.transpose().multiply(system));
        List<Mode> modes = new ArrayList<>(all);
        BitSet taken = new BitSet();
        for (int pair = n - 1; pair >= 0; pair--) {
            double[] vector = eigen.vector(2 * pair).toArray();
            int owner = IntStream.range(0, n)
                    .filter(i -> !taken.get(i))
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.hypot(vector[i], vector[n + i])))
                    .orElseThrow();
            taken.set(owner);
            Mode old = all.get(owner);
            modes.set(owner, new Mode(old.kind(), old.order(), Math.sqrt(eigen.value(2 * pair)), old.shape()));
        }
        modes.sort(Comparator.comparingDouble(Mode::frequency));
        return modes;
    }
}
