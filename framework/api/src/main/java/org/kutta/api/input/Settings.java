package org.kutta.api.input;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.Origin;
import org.kutta.api.Vec3;

/**
 * Validated values of declared {@link Option}s, with defaults filled in, in SI units and radians. Settings with the same
 * values are equal, wherever they were written.
 *
 * <p>A getter throws {@link NoSuchElementException} for an optional key with no default that was left out; ask
 * {@link #has} first.
 */
public final class Settings {
    public static final Settings EMPTY = new Settings(Map.of(), Map.of(), Origin.UNKNOWN);

    private final Map<String, Object> values;
    private final Map<String, Origin> origins;
    private final Origin origin;

    /**
     * Wraps values that are already valid.
     *
     * @param origins where each key that the user gave was written
     * @param origin where the group as a whole was written
     */
    public Settings(Map<String, Object> values, Map<String, Origin> origins, Origin origin) {
        this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        this.origins = Map.copyOf(origins);
        this.origin = origin;
    }

    /** Returns the options' defaults, overridden by the given values, which are taken on trust. */
    public static Settings of(List<Option> options, Map<String, ?> given) {
        Map<String, Object> values = new LinkedHashMap<>();
        options.forEach(option -> option.defaultValue().ifPresent(value -> values.put(option.name(), value)));
        values.putAll(given);
        Map<String, Origin> origins = new HashMap<>();
        given.keySet().forEach(key -> origins.put(key, Origin.UNKNOWN));
        return new Settings(values, origins, Origin.UNKNOWN);
    }

    /** Tells whether the key has a value, given or by default. */
    public boolean has(String key) {
        return values.containsKey(key);
    }

    /** Tells whether the user wrote the key. */
    public boolean isGiven(String key) {
        return origins.containsKey(key);
    }

    public double number(String key) {
        return ((Number) value(key)).doubleValue();
    }

    public int integer(String key) {
        return (Integer) value(key);
    }

    public boolean flag(String key) {
        return (Boolean) value(key);
    }

    public String text(String key) {
        return (String) value(key);
    }

    /** Returns the constant for an option that {@link Option#choice(String, Enum, String)} declared. */
    public <E extends Enum<E>> E choice(String key, Class<E> type) {
        return Enum.valueOf(type, text(key).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public Path file(String key) {
        return (Path) value(key);
    }

    public Vec3 vector(String key) {
        return (Vec3) value(key);
    }

    public double[] numbers(String key) {
        return toArray(value(key));
    }

    public double[][] table(String key) {
        return ((List<?>) value(key)).stream().map(Settings::toArray).toArray(double[][]::new);
    }

    public Settings group(String key) {
        return (Settings) value(key);
    }

    public List<Settings> groups(String key) {
        return ((List<?>) value(key)).stream().map(Settings.class::cast).toList();
    }

    @SuppressWarnings("unchecked") // the option's kind says so
    public Map<String, Expression> expressions(String key) {
        return (Map<String, Expression>) value(key);
    }

    public Node tree(String key) {
        return (Node) value(key);
    }

    /** Returns every value by its key, as the Java type that its {@link Option.Kind} names. */
    public Map<String, Object> values() {
        return values;
    }

    /** Returns where the group as a whole was written. */
    public Origin origin() {
        return origin;
    }

    /** Returns where the key was written, or where its group was if it was left out. */
    public Origin origin(String key) {
        return origins.getOrDefault(key, origin);
    }

    /** Returns an error located at the key. */
    public Diagnostic fault(String key, String message, String remedy) {
        return Diagnostic.error(message, remedy).at(origin(key));
    }

    private Object value(String key) {
        Object value = values.get(key);
        if (value == null) {
            throw new NoSuchElementException("No value for '" + key + "' among " + values.keySet());
        }
        return value;
    }

    private static double[] toArray(Object numbers) {
        return ((List<?>) numbers)
                .stream().mapToDouble(number -> ((Number) number).doubleValue()).toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
