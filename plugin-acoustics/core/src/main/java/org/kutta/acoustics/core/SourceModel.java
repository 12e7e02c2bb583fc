package org.kutta.acoustics.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kutta.api.Vec3;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.rotor.BladeLoads.Strip;
import org.kutta.api.rotor.BladeStation;

/** How finely a blade is represented: the four models of NASA CR-185277. */
public enum SourceModel {
    /** Both faces of the blade. */
    FULL_SURFACE,
    /** Volume and load spread along the camber line. */
    MEAN_SURFACE,
    /** Volume and load on the quarter-chord line. */
    COMPACT,
    /** All at one point, which keeps the thrust and the torque. */
    POINT;

    /** The largest step in the highest harmonic's phase from one source to the next, in radians. */
    private static final double PHASE_STEP = 1;

    private static final int FEWEST_ALONG_CHORD = 12;
    private static final int MOST_ALONG_CHORD = 80;

    /**
     * Divides a rotor's first blade.
     *
     * @param order the highest multiple of the shaft's frequency that the sources must resolve
     */
    public List<Source> divide(BladeLoads.Row row, int order, double refinement) {
        Blade blade = row.rotor().blade();
        List<Source> sources = new ArrayList<>();
        List<Strip> strips = row.mean();
        double step = PHASE_STEP / (refinement * order) * row.rotor().radius();
        double widest =
                blade.stations().stream().mapToDouble(BladeStation::chord).max().orElseThrow();
        int cells = (int)
                Math.min(MOST_ALONG_CHORD * refinement, Math.max(FEWEST_ALONG_CHORD * refinement, 1.5 * widest / step));
        for (int i = 0; i < strips.size(); i++) {
            Strip strip = strips.get(i);
            int index = i;
            Periodic force = Periodic.through(row.azimuths().stream()
                    .map(at -> at.get(index).force().times(-strip.length()))
                    .toList());
            if (this == COMPACT || this == POINT) {
                sources.add(new Source(
                        strip.point(),
                        force,
                        blade.at((strip.from() + strip.to()) / 2).area() * strip.length(),
                        Vec3.ZERO));
            } else {
                int pieces = (int) Math.ceil(strip.length() / step);
                for (int k = 0; k < pieces; k++) {
                    double width = (strip.to() - strip.from()) / pieces;
                    new ChordwisePiece(
                                    blade,
                                    strip.from() + k * width,
                                    strip.from() + (k + 1) * width,
                                    strip.section(),
                                    cells)
                            .addTo(sources, force.times(1.0 / pieces), this == FULL_SURFACE);
                }
            }
        }
        if (this == FULL_SURFACE) {
            sources.addAll(List.of(
                    cap(blade, strips.get(0).from(), -1),
                    cap(blade, strips.get(strips.size() - 1).to(), 1)));
        }
        return this == POINT ? List.of(merged(sources, row.azimuths().size())) : sources;
    }

    /** Closes the surface, which a stream across the shaft would otherwise pump air through. */
    private static Source cap(Blade blade, double span, double outward) {
        BladeStation station = blade.at(span);
        return new Source(
                station.place(0.45, 0),
                Periodic.ZERO,
                0,
                blade.spanwise(station).times(outward * station.area()));
    }

    /** Puts everything at the mean of the points, weighted by their loads or, with none, by their volumes. */
    private static Source merged(List<Source> sources, int azimuths) {
        boolean loaded =
                sources.stream().anyMatch(source -> source.force().cosine(0).length() > 0);
        ToDoubleFunction<Source> weight =
                source -> loaded ? source.force().cosine(0).length() : source.volume();
        double total = sources.stream().mapToDouble(weight).sum();
        Vec3 point = sources.stream()
                .map(source -> source.point().times(weight.applyAsDouble(source) / total))
                .reduce(Vec3.ZERO, Vec3::plus);
        Vec3 path = Vec3.X.cross(point);
        List<Vec3> forces = new ArrayList<>();
        for (int k = 0; k < azimuths; k++) {
            Vec3 sum = Vec3.ZERO;
            for (Source source : sources) {
                Vec3 force = source.force()
                        .at(Math.cos(2 * Math.PI * k / azimuths), Math.sin(2 * Math.PI * k / azimuths), false);
                sum = sum.plus(force.x(), Vec3.X)
                        .plus(source.point().cross(force).x() / path.dot(path), path);
            }
            forces.add(sum);
        }
        return new Source(
                point,
                Periodic.through(forces),
                sources.stream().mapToDouble(Source::volume).sum(),
                Vec3.ZERO);
    }
}
