package org.kutta.geometry.blade;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.kutta.api.Vec3;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.BladeTable;
import org.kutta.api.rotor.BladeTable.Column;
import org.kutta.api.rotor.Sense;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.Curve;

/** Stacks sections in planes normal to the pitch axis, with every column of a table interpolated smoothly. */
public final class BladeLoft {
    private static final int INTERVALS = 48;
    /** A pointed tip keeps this fraction of the radius as its chord. */
    private static final double LEAST_CHORD = 1e-4;

    private final Map<Column, Curve> curves = new EnumMap<>(Column.class);
    private final TreeMap<Double, Profile> profiles;
    private final double tipRadius;
    private final double stackingPoint;
    private final double root;
    private final double tip;

    /**
     * Creates a loft.
     *
     * @param profiles by r/R
     * @param stackingPoint the chord fraction that the table's sweep and rake place
     */
    public BladeLoft(BladeTable table, Map<Double, Profile> profiles, double tipRadius, double stackingPoint) {
        this.profiles = new TreeMap<>(profiles);
        this.tipRadius = tipRadius;
        this.stackingPoint = stackingPoint;
        double[] radii = array(Objects.requireNonNull(table.columns().get(Column.RADIUS)));
        table.columns()
                .forEach((column, values) ->
                        curves.put(column, Curve.plain(radii, array(values), Curve.Interpolation.SMOOTH)));
        root = radii[0];
        tip = radii[radii.length - 1];
    }

    /** Returns the table's blade angle at an r/R. */
    public double twist(double radius) {
        return value(Column.TWIST, radius);
    }

    /** Builds the blade at the table's own blade angles. */
    public Blade blade(Sense sense, Optional<Proplet> proplet) {
        List<BladeStation> stations = new ArrayList<>();
        for (int i = 0; i <= INTERVALS; i++) {
            // A blend of even and cosine spacing resolves a rounded tip without starving the middle.
            double t = (double) i / INTERVALS;
            stations.add(station(Scalars.lerp(root, tip, Scalars.lerp(t, Scalars.cosine(t), 0.7))));
        }
        proplet.ifPresent(shape -> stations.addAll(shape.beyond(stations.get(INTERVALS))));
        double[] lengths = new double[stations.size()];
        for (int i = 1; i < lengths.length; i++) {
            lengths[i] = lengths[i - 1]
                    + stations.get(i).point().distance(stations.get(i - 1).point());
        }
        UnaryOperator<Vec3> handed = sense == Sense.CLOCKWISE ? UnaryOperator.identity() : Vec3::mirrored;
        List<BladeStation> placed = new ArrayList<>();
        for (int i = 0; i < lengths.length; i++) {
            BladeStation station = stations.get(i);
            placed.add(new BladeStation(
                    lengths[i] / lengths[lengths.length - 1],
                    handed.apply(station.point()),
                    station.chord(),
                    handed.apply(station.chordwise()),
                    handed.apply(station.upper()),
                    station.outline()));
        }
        return new Blade(sense, placed);
    }

    /** Returns the span at an r/R of a blade that this loft has built. */
    public double span(Blade blade, double radius) {
        List<BladeStation> stations = blade.stations();
        return Scalars.interpolate(
                Scalars.tabulate(INTERVALS, i -> stations.get(i).point().z() / tipRadius),
                Scalars.tabulate(INTERVALS, i -> stations.get(i).span()),
                radius);
    }

    /** Returns a section of the clockwise blade, which moves towards +y. */
    private BladeStation station(double radius) {
        double twist = twist(radius);
        double chord = tipRadius * Math.max(LEAST_CHORD, value(Column.CHORD, radius));
        Vec3 chordwise = new Vec3(Math.sin(twist), -Math.cos(twist), 0);
        Vec3 stacked = new Vec3(value(Column.RAKE, radius), -value(Column.SWEEP, radius), radius).times(tipRadius);
        Profile profile = profile(radius);
        if (curves.containsKey(Column.THICKNESS)) {
            profile = profile.withThickness(value(Column.THICKNESS, radius));
        }
        if (curves.containsKey(Column.DESIGN_LIFT)) {
            profile = profile.withDesignLift(value(Column.DESIGN_LIFT, radius));
        }
        return new BladeStation(
                0,
                stacked.plus((0.25 - stackingPoint) * chord, chordwise),
                chord,
                chordwise,
                chordwise.cross(Vec3.Z),
                profile.outline());
    }

    private Profile profile(double radius) {
        Map.Entry<Double, Profile> inner = profiles.floorEntry(radius);
        Map.Entry<Double, Profile> outer = profiles.higherEntry(radius);
        if (inner == null || outer == null) {
            return (inner == null ? profiles.firstEntry() : inner).getValue();
        }
        return inner.getValue()
                .towards(outer.getValue(), (radius - inner.getKey()) / (outer.getKey() - inner.getKey()));
    }

    private double value(Column column, double radius) {
        Curve curve = curves.get(column);
        return curve == null ? 0 : curve.at(radius);
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
