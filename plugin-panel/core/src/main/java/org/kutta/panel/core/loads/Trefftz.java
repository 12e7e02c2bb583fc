package org.kutta.panel.core.loads;

import java.util.List;
import java.util.function.UnaryOperator;
import org.kutta.api.Vec3;
import org.kutta.panel.core.flow.Surroundings;

/**
 * Lift and induced drag from the wake far downstream.
 *
 * <p>The drag is the cross-flow's kinetic energy: D/q = −(1/2π) ∬ ln r dμ dμ′ over the wake's trace (Ashley and
 * Landahl, <i>Aerodynamics of Wings and Bodies</i>). Unlike a sum of downwashes, this stays accurate where
 * wakes meet or pass close to each other.
 */
public final class Trefftz {
    static final double GAUSS = 0.5 / Math.sqrt(3);
    /** Pieces this many of their joint lengths apart are expanded in series. */
    private static final double FAR = 8;

    /** Lift and drag over the dynamic pressure. */
    public record Forces(double lift, double drag) {}

    /**
     * A straight piece of the trace, along which the doublet varies linearly. Its normal lies along (end − start) × the
     * wake's direction.
     */
    public record Piece(Vec3 start, Vec3 end, double atStart, double atEnd) {
        /** Returns the image under a reflection. */
        public Piece reflected(UnaryOperator<Vec3> reflection) {
            return new Piece(
                    reflection.apply(end), reflection.apply(start), /* atStart= */ atEnd, /* atEnd= */ atStart);
        }
    }

    /** A piece in the plane's own coordinates. */
    record Vortex(double x, double y, double dx, double dy, double length, double circulation) {}

    private Trefftz() {}

    /** Returns the forces of a whole vehicle's trace, along which the doublet has no jumps. */
    public static Forces of(List<Piece> trace, Surroundings surroundings) {
        Vec3 up = surroundings.wakeDirection().cross(Vec3.Y);
        List<Vortex> real = project(trace, up);
        List<Vortex> images = surroundings
                .ground()
                .map(plane -> project(
                        trace.stream()
                                .map(piece -> piece.reflected(plane::reflect))
                                .toList(),
                        up))
                .orElse(List.of());
        double lift = 0;
        for (Piece piece : trace) {
            lift += (piece.atStart() + piece.atEnd())
                    * (piece.start().y() - piece.end().y());
        }
        double energy = 0;
        for (int i = 0; i < real.size(); i++) {
            Vortex vortex = real.get(i);
            double self = vortex.circulation() * (Math.log(vortex.length()) - 1.5);
            energy -= vortex.circulation() * (self + 2 * sum(vortex, real.subList(0, i)) + sum(vortex, images));
        }
        return new Forces(lift, Math.max(0, energy / (2 * Math.PI)));
    }

    private static List<Vortex> project(List<Piece> trace, Vec3 up) {
        return trace.stream()
                .map(piece -> project(piece, up))
                .filter(vortex -> vortex.length() > 0 && vortex.circulation() != 0)
                .toList();
    }

    static Vortex project(Piece piece, Vec3 up) {
        Vec3 middle = piece.start().towards(piece.end(), 0.5);
        Vec3 along = piece.end().minus(piece.start());
        return new Vortex(
                middle.y(),
                middle.dot(up),
                along.y(),
                along.dot(up),
                Math.hypot(along.y(), along.dot(up)),
                piece.atEnd() - piece.atStart());
    }

    static boolean areDistant(Vortex a, Vortex b) {
        double x = a.x() - b.x();
        double y = a.y() - b.y();
        double reach = FAR * (a.length() + b.length());
        return x * x + y * y > reach * reach;
    }

    private static double sum(Vortex vortex, List<Vortex> others) {
        double sum = 0;
        for (Vortex other : others) {
            sum += other.circulation() * meanLogarithm(vortex, other);
        }
        return sum;
    }

    /** Returns the mean of ln r over two pieces: exact along the longer, and by Gauss's rule along the shorter. */
    static double meanLogarithm(Vortex a, Vortex b) {
        if (a.length() > b.length()) {
            return meanLogarithm(b, a);
        }
        double x = a.x() - b.x();
        double y = a.y() - b.y();
        if (areDistant(a, b)) {
            return 0.5 * Math.log(x * x + y * y) + spread(a, x, y) + spread(b, x, y);
        }
        return 0.5
                * (meanLogarithm(b, x + GAUSS * a.dx(), y + GAUSS * a.dy())
                        + meanLogarithm(b, x - GAUSS * a.dx(), y - GAUSS * a.dy()));
    }

    /** Returns the second-order term of the mean of ln r over a distant piece. */
    private static double spread(Vortex piece, double x, double y) {
        double along = x * piece.dx() + y * piece.dy();
        double off = x * piece.dy() - y * piece.dx();
        double squared = x * x + y * y;
        return (off * off - along * along) / (24 * squared * squared);
    }

    private static double meanLogarithm(Vortex piece, double x, double y) {
        double along = (x * piece.dx() + y * piece.dy()) / piece.length();
        double off = Math.abs(x * piece.dy() - y * piece.dx()) / piece.length();
        double half = piece.length() / 2;
        return (antiderivative(along + half, off) - antiderivative(along - half, off)) / piece.length();
    }

    /** Returns ∫ ln √(s² + h²) ds. */
    private static double antiderivative(double s, double h) {
        return s == 0 ? 0 : 0.5 * s * Math.log(s * s + h * h) - s + h * Math.atan2(s, h);
    }
}
