package org.kutta.optimizer.disc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;

/**
 * The blowing that stands for a change of shape. It fills the layer between the gridded and the designed skin, so it is the surface
 * divergence of ρ<b>q</b> Δn, with Δn the whole normal displacement so far (Lighthill, J. Fluid Mech. 4, 1958).
 */
final class Transpiration {
    /** The step in place over which a line's sideways direction is found. */
    private static final double STEP = 1e-4;

    private final Strips strips;
    private final double most;

    /** By line and station: the point's derivative by the place. */
    private final Vec3[][] sideways;

    Transpiration(Strips strips, double most) {
        this.strips = strips;
        this.most = most;
        sideways = strips.lines().stream()
                .map(line -> {
                    Line next = new Line(strips.part, line.place + STEP, line.isUpper);
                    return IntStream.range(0, Line.X.length)
                            .mapToObj(n -> next.point(n).minus(line.point(n)).times(1 / STEP))
                            .toArray(Vec3[]::new);
                })
                .toArray(Vec3[][]::new);
    }

    /** The layer's flow past a station, per unit of place, and sideways, per station; and the area per unit of both. */
    private record Layer(double along, double across, double area) {}

    private Layer layer(int number, Line line, LineFlow flow, int n) {
        if (n == 0 || n == Line.INTERVALS) {
            return new Layer(0, 0, 0);
        }
        Vec3 tangent = line.point(n + 1).minus(line.point(n - 1)).times(0.5);
        Vec3 normal = tangent.cross(sideways[number][n]);
        double area = normal.length();
        Vec3 flux = flow.massFlux()[n].times(
                line.offset[n] * Math.abs(line.axes.up().dot(normal)) / area);
        return new Layer(
                sideways[number][n].cross(normal).dot(flux) / area,
                normal.cross(tangent).dot(flux) / area,
                area);
    }

    /** Returns each line's mass flux into the flow, between each station and the next. */
    double[][] of(List<LineFlow> flows) {
        List<Line> lines = strips.lines();
        Layer[][] layers = new Layer[lines.size()][Line.X.length];
        for (int number = 0; number < layers.length; number++) {
            int own = number;
            Arrays.setAll(layers[own], n -> layer(own, lines.get(own), flows.get(own), n));
        }
        double band = 1 / (strips.position(1) - strips.position(0));
        double[][] blowing = new double[lines.size()][Line.INTERVALS];
        for (int number = 0; number < layers.length; number++) {
            int strip = number % strips.count();
            Layer[] own = layers[number];
            Layer[] before = layers[number - strip + strips.strip(strip - 1)];
            Layer[] after = layers[number - strip + strips.strip(strip + 1)];
            for (int n = 0; n < Line.INTERVALS; n++) {
                Vec3 tangent =
                        lines.get(number).point(n + 1).minus(lines.get(number).point(n));
                double area = tangent.cross(sideways[number][n].towards(sideways[number][n + 1], 0.5))
                        .length();
                double across =
                        (after[n].across + after[n + 1].across - before[n].across - before[n + 1].across) / (4 * band);
                blowing[number][n] = Math.max(-most, Math.min(most, (own[n + 1].along - own[n].along + across) / area));
            }
        }
        return blowing;
    }
}
