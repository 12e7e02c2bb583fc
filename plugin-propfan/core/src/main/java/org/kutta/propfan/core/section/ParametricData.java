package org.kutta.propfan.core.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.rotor.Polar;
import org.kutta.api.rotor.SectionData;
import org.kutta.propfan.core.math.Scalars;
import org.osgi.service.component.annotations.Component;

/** Section data from the constants of an XROTOR or QPROP file: linear lift, and drag as a parabola in lift. */
@Component(service = SectionData.class)
public final class ParametricData implements SectionData {
    private static final int INTERVALS = 40;
    /** How far past stall the file's own rule is kept, before the polar is extended as any other. */
    private static final double PLATEAU = Math.toRadians(10);

    private static final double LOWEST_REYNOLDS = 1e3;
    private static final double REYNOLDS_RATIO = 1.4;
    private static final int REYNOLDS_COUNT = 35;

    @Override
    public String id() {
        return "section.parametric";
    }

    @Override
    public String summary() {
        return "the rotor file's section constants";
    }

    @Override
    public Function<Airfoil, Model> prepare(Source source) {
        ToDoubleFunction<String> given = name -> source.constants().getOrDefault(name, 0.0);
        if (!(given.applyAsDouble("liftSlope") > 0
                && given.applyAsDouble("clMax") > given.applyAsDouble("clMin")
                && given.applyAsDouble("clMax") - given.applyAsDouble("clMin") < 1.5 * given.applyAsDouble("liftSlope")
                && Math.abs(given.applyAsDouble("zeroLiftAngle")) < 0.5
                && given.applyAsDouble("cdMin") >= 0
                && given.applyAsDouble("reynolds") > 0
                && Math.abs(given.applyAsDouble("reynoldsExponent")) <= 2)) {
            throw new InputException(Diagnostic.error(
                    id()
                            + " needs the section constants of an XROTOR or QPROP file, and they are missing or impossible.",
                    "Check the lift slope (per radian), the lift limits, the least drag and the Reynolds number."));
        }
        List<PolarGroup> groups = PolarGroup.byMach(IntStream.range(0, REYNOLDS_COUNT)
                .mapToObj(i -> polar(given, LOWEST_REYNOLDS * Math.pow(REYNOLDS_RATIO, i)))
                .toList());
        double critical = given.applyAsDouble("criticalMach");
        return outline -> {
            SectionShape shape = SectionShape.of(outline);
            Transonic rules =
                    critical > 0 ? new Transonic(shape, critical + Transonic.CRITICAL_MARGIN) : Transonic.of(shape);
            return new TabulatedModel(groups, rules, rules.divergence(), 0);
        };
    }

    private static Polar polar(ToDoubleFunction<String> given, double reynolds) {
        double slope = given.applyAsDouble("liftSlope");
        double zeroLift = given.applyAsDouble("zeroLiftAngle");
        double best = given.applyAsDouble("clAtCdMin");
        double scale = Math.pow(reynolds / given.applyAsDouble("reynolds"), given.applyAsDouble("reynoldsExponent"));
        List<Polar.Entry> entries = new ArrayList<>();
        int plateauSteps = INTERVALS / 8;
        for (int i = -plateauSteps; i <= INTERVALS + plateauSteps; i++) {
            int attached = Math.max(0, Math.min(INTERVALS, i));
            double cl = Scalars.lerp(
                    given.applyAsDouble("clMin"), given.applyAsDouble("clMax"), (double) attached / INTERVALS);
            double stalled = PLATEAU * (i - attached) / plateauSteps;
            double rise = given.applyAsDouble(cl > best ? "dragRiseAbove" : "dragRiseBelow");
            entries.add(new Polar.Entry(
                    zeroLift + cl / slope + stalled,
                    cl + given.applyAsDouble("stallSlope") * stalled,
                    scale * (given.applyAsDouble("cdMin") + Math.max(0, rise) * (cl - best) * (cl - best))
                            + 2 * Math.pow(Math.sin(stalled), 2),
                    given.applyAsDouble("cm")));
        }
        return new Polar("parametric", reynolds, 0, entries);
    }
}
