package org.kutta.viscous.marching;

import java.util.List;
import java.util.OptionalDouble;
import org.kutta.api.Vec3;
import org.kutta.viscous.core.Coordinates;
import org.kutta.viscous.core.StripMap;
import org.kutta.viscous.core.WallLine;

/** The cross lines of the conformal map between the sides. They follow a duct round any bend, and round its corners. */
final class Orthogonal implements Surfaces {
    /** Corners are rounded over this fraction of the height. */
    private static final double SMOOTHING = 0.02;

    private final StripMap map;
    private final Coordinates coordinates;

    /** The length of a unit of the map's own s, at the start. */
    private final double scale;

    Orthogonal(List<List<Vec3>> sides, double[] fractions, Runnable checkCancelled) {
        WallLine inner = new WallLine(sides.get(0), 0);
        map = new StripMap(inner, new WallLine(sides.get(1), inner.angle(0)), SMOOTHING, checkCancelled);
        coordinates = new Coordinates(map, fractions);
        scale = sides.get(0).get(0).distance(sides.get(1).get(0));
    }

    @Override
    public double[][] points(double s) {
        Coordinates.CrossLine line = coordinates.at(s / scale);
        return new double[][] {line.x, line.r};
    }

    @Override
    public OptionalDouble station(int side, double x) {
        return map.wall(side).arcAt(x).stream()
                .map(arc -> arc < 1e-9 * scale ? 0 : Math.max(0, scale * map.station(side, arc)))
                .findFirst();
    }

    @Override
    public double start() {
        return 0;
    }

    @Override
    public double end() {
        return scale * Math.min(map.end(0), map.end(1));
    }

    @Override
    public List<Double> corners() {
        return List.of();
    }
}
