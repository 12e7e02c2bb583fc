package org.kutta.propfan.core.section;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kutta.api.rotor.Polar;
import org.kutta.api.rotor.SectionData.Coefficients;

/**
 * The polars of one Mach number, interpolated in the logarithm of the Reynolds number. Below them the least drag grows as
 * laminar friction does, and above them it falls as turbulent friction does.
 */
final class PolarGroup {
    private static final double LAMINAR_EXPONENT = -0.5;
    private static final double TURBULENT_EXPONENT = -0.2;
    /** Drag stops growing below this fraction of the lowest Reynolds number, so that it stays finite at rest. */
    private static final double LEAST_RATIO = 0.01;

    private final double mach;
    private final double[] reynolds;
    private final double[] logarithms;
    private final PolarCurve[] curves;
    private final double zeroLiftAngle;

    PolarGroup(List<Polar> polars) {
        List<Polar> sorted = polars.stream().sorted(Comparator.comparingDouble(Polar::reynolds)).toList();
        mach = sorted.get(0).mach();
        reynolds = sorted.stream().mapToDouble(Polar::reynolds).toArray();
        logarithms = Arrays.stream(reynolds).map(Math::log).toArray();
        curves = sorted.stream().map(PolarCurve::new).toArray(PolarCurve[]::new);
        zeroLiftAngle = curves[curves.length - 1].zeroLiftAngle();
    }

    /** Groups polars, in order of Mach number. */
    static List<PolarGroup> byMach(List<Polar> polars) {
        return polars.stream().collect(Collectors.groupingBy(Polar::mach, TreeMap::new, Collectors.toList())).values().stream()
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
        int last = curves.length - 1;
        if (wanted <= reynolds[0] || wanted >= reynolds[last]) {
            int end = wanted <= reynolds[0] ? 0 : last;
            curves[end].add(alpha, share, sum);
            if (reynolds[end] > 0 && wanted != reynolds[end]) {
                double ratio = Math.max(LEAST_RATIO, wanted / reynolds[end]);
                sum.cd += share * curves[end].leastDrag() * (Math.pow(ratio, ratio < 1 ? LAMINAR_EXPONENT : TURBULENT_EXPONENT) - 1);
                sum.beyond |= Coefficients.REYNOLDS;
            }
            return;
        }
        int i = 0;
        while (reynolds[i + 1] < wanted) {
            i++;
        }
        double t = (Math.log(wanted) - logarithms[i]) / (logarithms[i + 1] - logarithms[i]);
        curves[i].add(alpha, share * (1 - t), sum);
        curves[i + 1].add(alpha, share * t, sum);
    }
}
