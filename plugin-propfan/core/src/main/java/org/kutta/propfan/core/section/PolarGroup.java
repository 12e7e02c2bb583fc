package org.kutta.propfan.core.section;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kutta.api.rotor.Polar;
import org.kutta.api.rotor.SectionData.Coefficients;
import org.kutta.propfan.core.math.Scalars;

/**
 * The polars of one Mach number, interpolated in the logarithm of the Reynolds number. Below them the least drag grows as
 * laminar friction does, and above them it falls as turbulent friction does.
 */
final class PolarGroup {
    private static final double TURBULENT_EXPONENT = -0.2;
    /** Drag stops growing below this fraction of the lowest Reynolds number, so that it stays finite at rest. */
    private static final double LEAST_RATIO = 0.01;

    private final double mach;
    private final double[] reynolds;
    private final double[] logarithms;
    private final PolarCurve[] curves;
    private final double zeroLiftAngle;

    PolarGroup(List<Polar> polars) {
        List<Polar> sorted = polars.stream()
                .sorted(Comparator.comparingDouble(Polar::reynolds))
                .toList();
        mach = sorted.get(0).mach();
        reynolds = sorted.stream().mapToDouble(Polar::reynolds).toArray();
        logarithms = Arrays.stream(reynolds).map(Math::log).toArray();
        curves = sorted.stream().map(PolarCurve::new).toArray(PolarCurve[]::new);
        zeroLiftAngle = curves[curves.length - 1].zeroLiftAngle();
    }

    /** Groups polars, in order of Mach number. */
    static List<PolarGroup> byMach(List<Polar> polars) {
        return polars.stream()
                .collect(Collectors.groupingBy(Polar::mach, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(PolarGroup::new)
                .toList();
    }

    double mach() {
        return mach;
    }

    double zeroLiftAngle() {
        return zeroLiftAngle;
    }

    /** Adds a share of the coefficients to a sum. */
    void add(double alpha, double wanted, double share, Coefficients sum) {
        double place = place(wanted);
        int lower = (int) place;
        curves[lower].add(alpha, share * (lower + 1 - place), sum);
        if (place > lower) {
            curves[lower + 1].add(alpha, share * (place - lower), sum);
        } else if (reynolds[lower] > 0 && wanted != reynolds[lower]) {
            sum.cd += share * curves[lower].leastDrag() * (frictionRatio(wanted, lower) - 1);
            sum.beyond |= Coefficients.REYNOLDS;
        }
    }

    /** Returns the least drag at any angle. */
    double leastDrag(double wanted) {
        double place = place(wanted);
        int lower = (int) place;
        return place > lower
                ? Scalars.lerp(curves[lower].leastDrag(), curves[lower + 1].leastDrag(), place - lower)
                : curves[lower].leastDrag() * (reynolds[lower] > 0 ? frictionRatio(wanted, lower) : 1);
    }

    /** Returns the fractional index of a Reynolds number among the polars, or that of the nearer end. */
    private double place(double wanted) {
        int last = curves.length - 1;
        if (wanted <= reynolds[0] || wanted >= reynolds[last]) {
            return wanted <= reynolds[0] ? 0 : last;
        }
        int i = 0;
        while (reynolds[i + 1] < wanted) {
            i++;
        }
        return i + (Math.log(wanted) - logarithms[i]) / (logarithms[i + 1] - logarithms[i]);
    }

    private double frictionRatio(double wanted, int polar) {
        double ratio = Math.max(LEAST_RATIO, wanted / reynolds[polar]);
        return ratio < 1 ? 1 / Math.sqrt(ratio) : Math.pow(ratio, TURBULENT_EXPONENT);
    }
}
