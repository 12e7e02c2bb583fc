package org.kutta.panel.perturbation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.panel.core.analysis.PanelOptions;

/** One way in which a shape changes: a displacement of every point, in proportion to an amplitude. */
final class Mode {
    /** The kinds of mode, each with the keys that it takes besides the common ones. */
    enum Type {
        THICKNESS("span"),
        CAMBER("span", "at"),
        TWIST("span", "at"),
        FLAP("span", "at"),
        BUMP("span", "at", "side"),
        NOSE("span"),
        CHORD("span", "at"),
        AIRFOIL("span", "airfoil", "file"),
        MOVE("span", "by"),
        STRETCH("span", "by", "origin"),
        POINTS("points");

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
        private final List<String> keys;

        Type(String... keys) {
            this.keys = List.of(keys);
        }
    }

    static final String AMPLITUDE = "amplitude";
    static final String ABOUT = "about";
    private static final List<String> COMMON = List.of("type", "name", "surface", AMPLITUDE, ABOUT);

    static final List<Option> KEYS = List.of(
            Option.choice(
                            "type",
                            Arrays.stream(Type.values()).map(Option::spell).toList(),
                            "What changes.")
                    .required(),
            Option.number(AMPLITUDE, Dimension.NONE, "How much of it the variant has; degrees for twist and flap.")
                    .orElse(0),
            Option.number(ABOUT, Dimension.NONE, "The amplitude at which the baseline is solved.")
                    .orElse(0),
            Option.text("name", "Names it in the results."),
            Option.text("surface", "The components or surfaces that change, separated by commas; by default all."),
            Option.table(
                    "span",
                    2,
                    Dimension.NONE,
                    "Rows of a fraction of the span and the weight there. Beyond them the weight is 0."),
            Option.number("at", Dimension.NONE, "The chord fraction of a pivot, hinge or peak.")
                    .within(Range.closed(0, 1)),
            Option.choice("side", List.of("upper", "lower", "both"), "Where a bump lies.")
                    .orElse("upper"),
            Option.text("airfoil", "The name of the section that amplitude 1 gives."),
            Option.file("file", "The same, as a coordinate file."),
            Option.vector(
                    "by",
                    Dimension.NONE,
                    "The move in metres, or the relative stretch along each axis, at amplitude 1."),
            Option.vector(
                    "origin",
                    Dimension.LENGTH,
                    "The point that a stretch leaves in place; by default the axes' origin."),
            Option.table(
                    "points",
                    5,
                    Dimension.NONE,
                    "Rows of a network's row and column, from 1, and that point's move in metres."));

    private static final double DEGREE = Math.PI / 180;

    private final Settings settings;
    private final Type type;
    private final Points points;

    /** Checks a mode's keys, and throws {@link InputException} if they are faulty. */
    Mode(Settings settings, Points points) {
        this.settings = settings;
        this.points = points;
        type = settings.choice("type", Type.class);
        for (String key : settings.values().keySet()) {
            if (settings.isGiven(key) && !COMMON.contains(key) && !type.keys.contains(key)) {
                throw fault(key, "A " + Option.spell(type) + " mode takes no '" + key + "'.", "Leave it out.");
            }
        }
        for (String key : List.of("by", "points")) {
            if (type.keys.contains(key) && !settings.has(key)) {
                throw fault("type", "A " + Option.spell(type) + " mode needs '" + key + "'.", "Give it.");
            }
        }
        surfaces()
                .forEach(key ->
                        PanelOptions.requireSurface(key, points.model.layout().model(), settings.origin("surface")));
    }

    static String name(Settings mode, int index) {
        return mode.has("name") ? mode.text("name") : mode.text("type") + " " + index;
    }

    private InputException fault(String key, String message, String remedy) {
        return new InputException(settings.fault(key, message, remedy));
    }

    private List<String> surfaces() {
        return settings.has("surface")
                ? List.of(settings.text("surface").strip().split("\\s*,\\s*", -1))
                : List.of();
    }

    private boolean names(Network network) {
        List<String> keys = surfaces();
        return keys.isEmpty()
                || keys.stream().anyMatch(key -> PanelOptions.names(key, network.part(), network.surface()));
    }

    /** Returns every point's displacement per unit of amplitude. */
    double[] field(RunContext run) {
        double[] field = new double[3 * points.places.size()];
        switch (type) {
            case POINTS -> addPoints(field);
            case MOVE -> add(field, this::names, k -> outboard(settings.vector("by"), points.places.get(k)));
            case STRETCH -> add(field, this::names, k -> stretch(points.places.get(k)));
            default -> addSections(field, run);
        }
        points.finish(field);
        if (Arrays.stream(field).allMatch(value -> value == 0)) {
            throw fault(
                    "type",
                    "This " + Option.spell(type) + " mode moves no point.",
                    "Widen its span, or check its keys. A mirrored vehicle stays symmetric.");
        }
        return field;
    }

    /** A mode is given for the starboard side, and mirrored to port. */
    private Vec3 outboard(Vec3 vector, Vec3 place) {
        return new Vec3(
                vector.x(),
                points.coincide(place, place.mirrored()) ? 0 : Math.signum(place.y()) * vector.y(),
                vector.z());
    }

    private Vec3 stretch(Vec3 place) {
        Vec3 by = settings.vector("by");
        Vec3 offset = place.minus(outboard(settings.has("origin") ? settings.vector("origin") : Vec3.ZERO, place));
        return new Vec3(by.x() * offset.x(), by.y() * offset.y(), by.z() * offset.z());
    }

    private void add(double[] field, Predicate<Network> moved, IntFunction<Vec3> displacement) {
        BitSet own = points.of(moved);
        ToDoubleFunction<Vec3> span = spanFraction(own);
        double[][] table = spanTable();
        own.stream()
                .forEach(k -> displacement
                        .apply(k)
                        .times(weight(table, span.applyAsDouble(points.places.get(k))))
                        .store(field, k));
        points.blend(field, moved);
    }

    /** The span runs from y = 0 to the tip, or on a fin from its foot to its top. */
    private ToDoubleFunction<Vec3> spanFraction(BitSet own) {
        DoubleSummaryStatistics y = own.stream()
                .mapToDouble(k -> Math.abs(points.places.get(k).y()))
                .summaryStatistics();
        DoubleSummaryStatistics z =
                own.stream().mapToDouble(k -> points.places.get(k).z()).summaryStatistics();
        double height = z.getMax() - z.getMin();
        return height > 2.5 * (y.getMax() - y.getMin())
                ? place -> (place.z() - z.getMin()) / height
                : place -> Math.abs(place.y()) / y.getMax();
    }

    private double[][] spanTable() {
        if (!settings.has("span")) {
            return new double[][] {{0, type == Type.TWIST ? 0 : 1}, {1, 1}};
        }
        double[][] table = settings.table("span");
        if (table.length < 2 || IntStream.range(1, table.length).anyMatch(row -> table[row][0] <= table[row - 1][0])) {
            throw fault(
                    "span",
                    "The span needs two or more rows, with rising fractions.",
                    "Write, for example, [[0.2, 0], [0.5, 1], [0.8, 0]].");
        }
        return table;
    }

    private static double weight(double[][] table, double span) {
        for (int row = 1; row < table.length; row++) {
            if (span >= table[row - 1][0] && span <= table[row][0]) {
                double t = (span - table[row - 1][0]) / (table[row][0] - table[row - 1][0]);
                return table[row - 1][1] + t * (table[row][1] - table[row - 1][1]);
            }
        }
        return 0;
    }

    private void addSections(double[] field, RunContext run) {
        Sections sections = new Sections(points, this::names);
        if (sections.all().isEmpty()) {
            throw fault(
                    "type",
                    "A " + Option.spell(type) + " mode needs wing sections, and no grid line here runs round one.",
                    "Name a wing under 'surface', or use a stretch, move or points mode.");
        }
        BitSet lifting = new BitSet();
        sections.all().forEach(section -> lifting.set(points.index(section.upper.get(1))));
        Set<ComponentLoads.Surface> wings = points.networks().stream()
                .filter(network -> network.grid().points().stream()
                                .filter(point -> lifting.get(points.index(point)))
                                .count()
                        > 1)
                .map(Mode::surfaceOf)
                .collect(Collectors.toSet());
        Predicate<Network> moved = network -> names(network)
                && (settings.has("surface")
                        || wings.stream().anyMatch(wing -> wing.part().equals(network.part())));
        Optional<TargetAirfoil> target =
                type == Type.AIRFOIL ? Optional.of(new TargetAirfoil(settings, run)) : Optional.empty();
        add(field, moved, k -> inSection(sections.at(k), points.places.get(k), target));
    }

    private static ComponentLoads.Surface surfaceOf(Network network) {
        return new ComponentLoads.Surface(network.part(), network.surface(), true);
    }

    private double at(double otherwise) {
        return settings.has("at") ? settings.number("at") : otherwise;
    }

    private double peak(double otherwise) {
        if (at(otherwise) == 0 || at(otherwise) == 1) {
            throw fault("at", "A peak cannot lie on an edge.", "Give a fraction between 0 and 1.");
        }
        return at(otherwise);
    }

    private Vec3 inSection(Section section, Vec3 place, Optional<TargetAirfoil> target) {
        double x = section.fraction(place);
        double z = section.height(place);
        double share = section.upperShare(place);
        double rise = switch (type) {
            case THICKNESS -> z - section.camber(x);
            case NOSE -> (z - section.camber(x)) * Math.pow(1 - x, 8);
            case CAMBER -> 1 - Math.pow((x - peak(0.5)) / (x < peak(0.5) ? peak(0.5) : 1 - peak(0.5)), 2);
            case TWIST -> DEGREE * (at(0) - x);
            case FLAP -> DEGREE * Math.min(0, at(0.75) - x);
            case BUMP ->
                bump(x)
                        * (settings.text("side").equals("both")
                                ? 1
                                : settings.text("side").equals("upper") ? share : 1 - share);
            case AIRFOIL -> target.orElseThrow().height(x, share) - z;
            default -> z;
        };
        double aft = type == Type.TWIST ? DEGREE * z : type == Type.CHORD ? x - at(0) : 0;
        return section.up.times(rise * section.chord.length()).plus(aft, section.chord);
    }

    /** Hicks and Henne's bump (J. Aircraft 15, 1978). */
    private double bump(double x) {
        return x == 1 ? 0 : Math.pow(Math.sin(Math.PI * Math.pow(x, Math.log(0.5) / Math.log(peak(0.5)))), 3);
    }

    private void addPoints(double[] field) {
        List<Network> named = points.networks().stream()
                .filter(network -> !network.role().isWake()
                        && names(network)
                        && !network.name().endsWith("-mirror"))
                .toList();
        if (named.size() != 1) {
            throw fault(
                    "surface",
                    "A points mode moves the points of one network, and here there are " + named.size() + ".",
                    "Name one as component.surface.");
        }
        PointGrid grid = named.get(0).grid();
        for (double[] row : settings.table("points")) {
            if (row[0] != Math.rint(row[0])
                    || row[1] != Math.rint(row[1])
                    || row[0] < 1
                    || row[1] < 1
                    || row[0] > grid.rows()
                    || row[1] > grid.columns()) {
                throw fault(
                        "points",
                        "The network has no point in row " + Diagnostic.number(row[0]) + " and column "
                                + Diagnostic.number(row[1]) + ".",
                        "It has " + grid.rows() + " rows and " + grid.columns() + " columns.");
            }
            Vec3 place = grid.point((int) row[0] - 1, (int) row[1] - 1);
            Vec3 move = new Vec3(row[2], row[3], row[4]);
            boolean hasImage = points.networks().stream()
                    .anyMatch(network -> network.name().equals(named.get(0).name() + "-mirror"));
            for (int k = 0; k < points.places.size(); k++) {
                if (points.coincide(points.places.get(k), place)) {
                    move.store(field, k);
                } else if (hasImage && points.coincide(points.places.get(k), place.mirrored())) {
                    move.mirrored().store(field, k);
                }
            }
        }
    }
}
