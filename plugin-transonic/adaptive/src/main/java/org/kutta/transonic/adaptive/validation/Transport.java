package org.kutta.transonic.adaptive.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.kutta.api.Vec3;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationContext;

/** The examples of a wing, body, pylon and nacelle. */
final class Transport {
    private static final int PLACEMENTS = 30;

    /** In so many, the vehicle is turned by right angles, and its fan face and planes of symmetry lie on faces of cells. */
    private static final int ALIGNED = 8;

    /** The fan face's centre, from the example's origin, chord and the usual place of a fan. */
    private static final Vec3 FAN = new Vec3(2.3 + 0.35 * 0.9 * Math.cos(Math.toRadians(2)), 1.4, -0.45);

    private Transport() {}

    static List<Check> solve(ValidationContext context) {
        double[] residuals =
                context.run(text()).get(0).table("grids").orElseThrow().numbers("residual");
        return List.of(new Check(
                "last residual, on defaults", 0, residuals[residuals.length - 1], 1e-4, "the default tolerance"));
    }

    static List<Check> grids(ValidationContext context) {
        Random random = new Random(4349);
        List<Result> results = new ArrayList<>();
        for (int n = 0; n < PLACEMENTS; n++) {
            boolean isAligned = n < ALIGNED;
            Supplier<Double> angle = () -> isAligned ? 90.0 * random.nextInt(4) : 360 * random.nextDouble();
            Vec3 degrees = new Vec3(angle.get(), angle.get(), angle.get());
            Vec3 origin = isAligned
                    ? turned(n % 2 == 0 ? FAN : new Vec3(FAN.x(), 0, 0), degrees)
                    : new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
            String options = "options: {gridOnly: true, cells: 20000, grid: {farField: 4, rotation: %s, origin: %s}}";
            results.add(context.run(text() + options.formatted(list(degrees), list(origin)))
                    .get(0));
        }
        Function<String, DoubleSummaryStatistics> values = name ->
                results.stream().mapToDouble(result -> result.value(name)).summaryStatistics();
        ToDoubleFunction<String> spread =
                name -> values.apply(name).getMax() / values.apply(name).getMin() - 1;
        String source = "closure";
        return List.of(
                new Check(
                        "greatest unclosed area of an element, in sides of its box",
                        0,
                        values.apply("leak").getMax(),
                        1e-6,
                        source),
                new Check("spread of the volume", 0, spread.applyAsDouble("volume"), 1e-6, source),
                new Check("spread of the wetted area", 0, spread.applyAsDouble("wettedArea"), 1e-6, source),
                new Check("fewest sealed jets", 2, values.apply("jets").getMin(), 0, "two engines"));
    }

    private static Vec3 turned(Vec3 point, Vec3 degrees) {
        Vec3 radians = degrees.times(Math.PI / 180);
        return point.rotated(Vec3.X.times(radians.x()))
                .rotated(Vec3.Y.times(radians.y()))
                .rotated(Vec3.Z.times(radians.z()));
    }

    private static List<Double> list(Vec3 vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }

    private static String text() {
        return example("transonic-transport.yaml");
    }

    /** Runs the nacelle design example with only its solver changed. */
    static List<Check> design(ValidationContext context) {
        String text = example("nacelle-design.yaml").replaceFirst("(?m)^  solver: .*", "  solver: transonic.adaptive");
        Result design = context.run(text).get(0);
        Table offsets = design.table("offsets").orElseThrow();
        double[] strip = offsets.numbers("strip");
        double[] x = offsets.numbers("x/c");
        double[] change = offsets.numbers("upper");
        Map<Double, Double> greatest = new HashMap<>();
        double edges = 0;
        for (int n = 0; n < x.length; n++) {
            greatest.merge(strip[n], Math.abs(change[n]), Math::max);
            edges = Math.max(edges, x[n] == 0 || x[n] == 1 ? Math.abs(change[n]) : 0);
        }
        double excess = (design.value("MachPeak") - 1) / (design.value("MachPeakStart") - 1);
        double evenness = Collections.min(greatest.values()) / Collections.max(greatest.values());
        return List.of(
                new Check("peak Mach number less one, over that at the start", 0, excess, 0.9, "a weaker shock"),
                new Check("least change of a strip over the greatest", 0, evenness, 0.8, "a cowl that is not round"),
                new Check("change of the edges' radii, in chords", 0, edges, 1e-12, "closure"));
    }

    private static String example(String name) {
        try (InputStream stream = Objects.requireNonNull(Transport.class.getResourceAsStream(name))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
