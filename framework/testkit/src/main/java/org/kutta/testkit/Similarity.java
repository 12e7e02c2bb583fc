package org.kutta.testkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.engine.Vocabulary;
import org.kutta.api.geometry.AirfoilElement;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.Reference;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.result.Value;
import org.kutta.api.solver.Problem;
import org.kutta.runtime.json.Json;

/**
 * Turns a sample into a dynamically similar one, by the dimensions that its keys declare. Lengths are doubled and the density
 * halved, at the same speed and temperature, which keeps the Mach and Reynolds numbers. So metres and seconds grow by 2, and
 * kilograms by 2².
 */
final class Similarity {
    /** A power of two changes no rounding. */
    private static final double SCALE = 2;

    private static final Vec3 SHIFT = new Vec3(3.25, 0, -1.5);
    private static final Pattern MEASURE = Pattern.compile("\\s*([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)\\s*(.*)");
    private static final Pattern FACTOR = Pattern.compile("([*/]?)\\s*([A-Za-z]+|1)\\^?(\\d*)\\s*");
    private static final Map<String, Integer> POWERS = Map.ofEntries(
            Map.entry("1", 0),
            Map.entry("deg", 0),
            Map.entry("rad", 0),
            Map.entry("K", 0),
            Map.entry("m", 1),
            Map.entry("s", 1),
            Map.entry("kg", 2),
            Map.entry("N", 1),
            Map.entry("W", 1),
            Map.entry("Pa", -1),
            Map.entry("Hz", -1),
            Map.entry("rpm", -1));

    private final Baseline base;
    private final Vocabulary vocabulary;
    private final boolean moves;

    /** It moves the shape too if that is wanted, and each component has a position. */
    Similarity(Baseline base, boolean wanted) {
        this.base = base;
        this.vocabulary = base.bench().vocabulary();
        this.moves = wanted
                && base.call().problem().geometry().parts().stream()
                        .allMatch(part -> hasPosition(keys(vocabulary.components(), part.type())));
    }

    boolean moves() {
        return moves;
    }

    /** Returns what a value should be multiplied by, or NaN if that cannot be told. A length may be a position. */
    double factor(Value value) {
        String unit = value.quantity().unit();
        return Baseline.isCount(value) || (moves && unit.equals("m")) ? Double.NaN : factor(unit);
    }

    private static double factor(String unit) {
        Matcher part = FACTOR.matcher(unit);
        double factor = 1;
        for (int at = 0; at < unit.length(); at = part.end()) {
            Integer power = part.region(at, unit.length()).lookingAt() ? POWERS.get(part.group(2)) : null;
            if (power == null) {
                return Double.NaN;
            }
            factor *= Math.pow(
                    SCALE,
                    power
                            * (part.group(1).equals("/") ? -1 : 1)
                            * (part.group(3).isEmpty() ? 1 : Integer.parseInt(part.group(3))));
        }
        return factor;
    }

    Sample sample() {
        Problem problem = base.call().problem();
        Sample sample = base.sample();
        for (Part part : problem.geometry().parts()) {
            sample = sample.with(
                    group(sample.section("geometry", part.name()), keys(vocabulary.components(), part.type()), moves),
                    "geometry",
                    part.name());
        }
        for (Boundary boundary : problem.boundaries()) {
            Map<String, Object> keys = group(
                    sample.section("boundaries", boundary.key()),
                    keys(vocabulary.boundaries(), boundary.type()),
                    false);
            keys.put("type", boundary.type());
            keys.computeIfPresent("rpm", (key, rpm) -> changed(rpm, 1 / SCALE, 0));
            sample = sample.with(keys, "boundaries", boundary.key());
        }
        Reference reference = problem.reference();
        Air air = problem.flow().air();
        // A two-dimensional section has a span of one metre, whatever its size.
        double spanScale = problem.geometry().parts(AirfoilElement.class).isEmpty() ? SCALE : 1;
        return sample.with(
                        group(
                                sample.section("options"),
                                base.bench().description().options(),
                                false),
                        "options")
                .with(
                        Json.object(
                                "area",
                                SCALE * spanScale * reference.area(),
                                "chord",
                                SCALE * reference.chord(),
                                "span",
                                spanScale * reference.span(),
                                "point",
                                reference.point().times(SCALE).plus(moves ? SHIFT : Vec3.ZERO)),
                        "reference")
                .with(group(sample.section("flow"), vocabulary.flow(), false), "flow")
                .with(null, "flow", "altitude")
                .with(air.temperature(), "flow", "temperature")
                .with(air.density() / SCALE, "flow", "density");
    }

    private static boolean isPosition(Option option) {
        return option.kind() == Option.Kind.VECTOR && option.dimension() == Dimension.LENGTH;
    }

    private static List<Option> keys(Map<String, Vocabulary.Type> types, String id) {
        return types.containsKey(id) ? types.get(id).options() : List.of();
    }

    private static boolean hasPosition(List<Option> options) {
        return options.stream().anyMatch(option -> isPosition(option) || hasPosition(option.children()));
    }

    /** The outermost positions are moved. Any inside them are taken to be relative. */
    private static Map<String, Object> group(Map<String, Object> given, List<Option> options, boolean move) {
        boolean moveInner = move && options.stream().noneMatch(Similarity::isPosition);
        Map<String, Object> changed = new LinkedHashMap<>(given);
        for (Option option : options) {
            Object value = given.get(option.name());
            double factor = factor(option.dimension().defaultUnit());
            if (value == null && factor != 1) {
                value = option.defaultValue()
                        .filter(Similarity::isFinite)
                        .orElse(move && isPosition(option) ? Vec3.ZERO : null);
            }
            if (value != null) {
                changed.put(option.name(), value(value, option, factor, isPosition(option) ? move : moveInner));
            }
        }
        return changed;
    }

    private static boolean isFinite(Object value) {
        return !(value instanceof Double number) || Double.isFinite(number);
    }

    private static Object value(Object value, Option option, double factor, boolean move) {
        return switch (option.kind()) {
            case GROUP -> group(Sample.mapping(value), option.children(), move);
            case GROUPS ->
                ((List<?>) value)
                        .stream()
                                .map(item -> group(Sample.mapping(item), option.children(), move))
                                .toList();
            case FILE -> throw Stop.skip("The kit cannot enlarge what the file '" + value + "' holds.");
            case VECTOR -> {
                List<?> xyz =
                        value instanceof Vec3 vector ? List.of(vector.x(), vector.y(), vector.z()) : (List<?>) value;
                Vec3 shift = move && isPosition(option) ? SHIFT : Vec3.ZERO;
                yield List.of(
                        changed(xyz.get(0), factor, shift.x()),
                        changed(xyz.get(1), factor, shift.y()),
                        changed(xyz.get(2), factor, shift.z()));
            }
            default -> changed(value, factor, 0);
        };
    }

    /** Scales and shifts a number, an expression, or each in a list. */
    private static Object changed(Object value, double factor, double shift) {
        if (factor == 1 && shift == 0) {
            return value;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> changed(item, factor, shift)).toList();
        }
        String text = value.toString().strip();
        if (text.startsWith("=")) {
            return "=" + factor + "*(" + text.substring(1) + ")+(" + shift + ")";
        }
        Matcher measure = MEASURE.matcher(text);
        if (!measure.matches() || (shift != 0 && !measure.group(2).isEmpty())) {
            throw Stop.skip("The kit cannot change '" + text + "'; write it as a plain number.");
        }
        return (factor * Double.parseDouble(measure.group(1)) + shift + " " + measure.group(2)).strip();
    }
}
