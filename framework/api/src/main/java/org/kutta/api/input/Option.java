package org.kutta.api.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Variant;
import org.kutta.api.Vec3;

/**
 * A declared key of a method, component or boundary condition. Validation, help and schemas all come from it.
 *
 * <p>An option is optional unless it is {@link #required()}. Defaults and ranges are in SI units and radians, like the
 * values in {@link Settings}.
 */
public final class Option {
    /** The shape of a value, and the Java type that {@link Settings} holds for it. */
    public enum Kind {
        /** A {@code Double}. */
        NUMBER,
        /** An {@code Integer}. */
        INTEGER,
        /** A {@code Boolean}. */
        FLAG,
        /** A {@code String}. */
        TEXT,
        /** A {@code String} from {@link Option#choices()}. */
        CHOICE,
        /** The {@code Path} of a file that exists. */
        FILE,
        /** A {@code String} that is a built-in name or a path; see {@link ReadContext#resolve}. */
        NAME_OR_FILE,
        /** A {@link Vec3}. */
        VECTOR,
        /** A {@code List<Double>}; a single number is a list of one. */
        NUMBERS,
        /** A {@code List<List<Double>>} whose rows have {@link Option#columns()} numbers. */
        TABLE,
        /** {@link Settings} for {@link Option#children()}. */
        GROUP,
        /** A {@code List<Settings>}, each for {@link Option#children()}. */
        GROUPS,
        /** A {@code String}: the id of an installed {@link Option#service()}, or the option's default. */
        VARIANT,
        /**
         * A {@code Map<String, Expression>}, in the order written. Each may use those before it. Among a method's options,
         * every other name is a parameter or another step's value, and arrives as a number in the problem's inputs.
         */
        EXPRESSIONS,
        /** A {@link Node}, which its owner validates. */
        TREE
    }

    private final String name;
    private final Kind kind;
    private final String help;
    // Written only on a fresh copy, before it is returned.
    private Dimension dimension = Dimension.NONE;
    private boolean required;
    private @Nullable Object defaultValue;
    private Range range = Range.ALL;
    private List<String> choices = List.of();
    private List<Option> children = List.of();
    private int columns;
    private @Nullable Class<? extends Variant> service;

    private Option(String name, Kind kind, String help) {
        this.name = name;
        this.kind = kind;
        this.help = help;
    }

    /** Declares one number, which users may write in any unit of its dimension. */
    public static Option number(String name, Dimension dimension, String help) {
        return measured(name, Kind.NUMBER, dimension, help);
    }

    public static Option integer(String name, String help) {
        return new Option(name, Kind.INTEGER, help);
    }

    public static Option flag(String name, boolean defaultValue, String help) {
        return new Option(name, Kind.FLAG, help).orElse(defaultValue);
    }

    public static Option text(String name, String help) {
        return new Option(name, Kind.TEXT, help);
    }

    /** Declares a word from a list. */
    public static Option choice(String name, List<String> choices, String help) {
        Option option = new Option(name, Kind.CHOICE, help);
        option.choices = List.copyOf(choices);
        return option;
    }

    /** Offers an enum's constants in lower case with hyphens: {@code SECOND_ORDER} is {@code second-order}. */
    public static <E extends Enum<E>> Option choice(String name, E defaultValue, String help) {
        List<String> choices = Arrays.stream(defaultValue.getDeclaringClass().getEnumConstants())
                .map(Option::spell)
                .toList();
        return choice(name, choices, help).orElse(spell(defaultValue));
    }

    /** Declares the path of a file or a folder, from the case's folder. It must exist, and provenance covers it. */
    public static Option file(String name, String help) {
        return new Option(name, Kind.FILE, help);
    }

    /** Declares a built-in name or a path, as for an airfoil. */
    public static Option nameOrFile(String name, String help) {
        return new Option(name, Kind.NAME_OR_FILE, help);
    }

    /** Declares three numbers. */
    public static Option vector(String name, Dimension dimension, String help) {
        return measured(name, Kind.VECTOR, dimension, help);
    }

    /** Declares a list of numbers, of any length. */
    public static Option numbers(String name, Dimension dimension, String help) {
        return measured(name, Kind.NUMBERS, dimension, help);
    }

    /** Declares rows of numbers, each with so many columns. */
    public static Option table(String name, int columns, Dimension dimension, String help) {
        Option option = measured(name, Kind.TABLE, dimension, help);
        option.columns = columns;
        return option;
    }

    /** Declares a mapping with keys of its own. */
    public static Option group(String name, List<Option> children, String help) {
        return nested(name, Kind.GROUP, children, help);
    }

    /** Declares a list of such mappings. */
    public static Option groups(String name, List<Option> children, String help) {
        return nested(name, Kind.GROUPS, children, help);
    }

    /** Declares a choice among the installed services of a type; see {@code Services.variant}. */
    public static Option variant(String name, Class<? extends Variant> service, String help) {
        Option option = new Option(name, Kind.VARIANT, help);
        option.service = service;
        return option;
    }

    /** Declares named formulas; see {@link Kind#EXPRESSIONS}. */
    public static Option expressions(String name, String help) {
        return new Option(name, Kind.EXPRESSIONS, help);
    }

    /** Declares anything at all, which its owner validates. */
    public static Option tree(String name, String help) {
        return new Option(name, Kind.TREE, help);
    }

    /** Returns an enum constant as users write it. */
    public static String spell(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Option measured(String name, Kind kind, Dimension dimension, String help) {
        Option option = new Option(name, kind, help);
        option.dimension = dimension;
        return option;
    }

    private static Option nested(String name, Kind kind, List<Option> children, String help) {
        Option option = new Option(name, kind, help);
        option.children = List.copyOf(children);
        return option;
    }

    /** Returns a copy that the user must give. */
    public Option required() {
        Option copy = copy();
        copy.required = true;
        return copy;
    }

    /** Returns a copy with a default, of the Java type that its {@link Kind} names. */
    public Option orElse(Object value) {
        Option copy = copy();
        copy.defaultValue = kind == Kind.NUMBER ? (Object) ((Number) value).doubleValue() : value;
        return copy;
    }

    /** Returns a copy whose numbers must lie in a range. */
    public Option within(Range allowed) {
        Option copy = copy();
        copy.range = allowed;
        return copy;
    }

    private Option copy() {
        Option copy = new Option(name, kind, help);
        copy.dimension = dimension;
        copy.required = required;
        copy.defaultValue = defaultValue;
        copy.range = range;
        copy.choices = choices;
        copy.children = children;
        copy.columns = columns;
        copy.service = service;
        return copy;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public String help() {
        return help;
    }

    public Dimension dimension() {
        return dimension;
    }

    public boolean isRequired() {
        return required;
    }

    public Optional<Object> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    public Range range() {
        return range;
    }

    public List<String> choices() {
        return choices;
    }

    public List<Option> children() {
        return children;
    }

    /** Returns the width of a {@link Kind#TABLE}, or else zero. */
    public int columns() {
        return columns;
    }

    /** Returns the type that a {@link Kind#VARIANT} chooses among. */
    public Optional<Class<? extends Variant>> service() {
        return Optional.ofNullable(service);
    }
}
