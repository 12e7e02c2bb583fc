package org.kutta.geometry.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.ViewProvider;
import org.kutta.api.geometry.ViewRequest;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.structure.WingSections;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.Body;
import org.kutta.geometry.shape.BodyShape;
import org.kutta.geometry.shape.Frame;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.Wing;
import org.osgi.service.component.annotations.Component;

/** Slices wings into sections, from the place where each is held to its tip. */
@Component(service = ViewProvider.class)
public final class WingSectionsProvider implements ViewProvider {
    private static final int BAYS = 40;

    /** Steps along each surface of an outline. */
    private static final int STEPS = 40;

    /** Samples along the span in the search for a body's side. */
    private static final int SAMPLES = 400;

    /** A pointed tip keeps this fraction of the root chord. */
    private static final double LEAST_CHORD = 0.005;

    /** A stretch of a loft's span parameter. The tip's may be the smaller. */
    private record Side(Loft loft, double root, double tip) {
        Vec3 end() {
            return loft.frame(tip).leadingEdge();
        }
    }

    @Override
    public boolean provides(ViewRequest<?> request) {
        return request instanceof WingSections.Request;
    }

    @Override
    public <V> V view(Geometry geometry, ViewRequest<V> request, Consumer<Diagnostic> diagnostics) {
        List<BodyShape> bodies = geometry.parts(Body.class).stream()
                .flatMap(body -> body.shapes().stream())
                .toList();
        List<WingSections.Cantilever> cantilevers = new ArrayList<>();
        for (Wing wing : geometry.parts(Wing.class)) {
            new Wing(wing.name(), wing.stations(), wing.mirrored(), false)
                    .lofts().stream()
                            .filter(loft -> !loft.closed())
                            .flatMap(WingSectionsProvider::sides)
                            .sorted(Comparator.comparing(side -> side.end().y() < 0))
                            .map(side -> stations(exposed(side, bodies)))
                            .forEach(stations -> cantilevers.add(new WingSections.Cantilever(wing.name(), stations)));
        }
        return request.viewType().cast(new WingSections(cantilevers));
    }

    /** A loft that crosses y = 0 is held there; any other at the end that is nearer the x axis. */
    private static Stream<Side> sides(Loft loft) {
        Vec3 first = loft.frame(0).leadingEdge();
        Vec3 last = loft.frame(1).leadingEdge();
        if (first.y() * last.y() < 0) {
            double found = Scalars.root(span -> loft.frame(span).leadingEdge().y(), 0, 1);
            double middle = Arrays.stream(loft.breaks())
                    .filter(span -> Math.abs(span - found) < 1e-6)
                    .findFirst()
                    .orElse(found);
            return Stream.of(new Side(loft, middle, 1), new Side(loft, middle, 0));
        }
        boolean rootFirst = Math.hypot(first.y(), first.z()) <= Math.hypot(last.y(), last.z());
        return Stream.of(rootFirst ? new Side(loft, 0, 1) : new Side(loft, 1, 0));
    }

    /** Moves the root out to the first section that is wholly clear of the bodies. */
    private static Side exposed(Side side, List<BodyShape> bodies) {
        for (int i = 0; i < SAMPLES; i++) {
            double span = Scalars.lerp(side.root(), side.tip(), (double) i / SAMPLES);
            if (bodies.stream().noneMatch(body -> isIn(side.loft(), span, body))) {
                return new Side(side.loft(), span, side.tip());
            }
        }
        return side;
    }

    private static boolean isIn(Loft loft, double span, BodyShape body) {
        return IntStream.rangeClosed(-10, 10)
                .anyMatch(i -> body.clearance(loft.point(i / 10.0, span)) <= 1e-3 * loft.chord(span));
    }

    private static List<BladeStation> stations(Side side) {
        TreeSet<Double> spans = new TreeSet<>(List.of(0.0, 1.0));
        DoubleStream cranks =
                Arrays.stream(side.loft().breaks()).map(span -> (span - side.root()) / (side.tip() - side.root()));
        DoubleStream.concat(cranks, IntStream.range(1, BAYS).mapToDouble(i -> (double) i / BAYS))
                .filter(span -> span > 0 && span < 1)
                .forEachOrdered(span -> {
                    if (spans.subSet(span - 0.1 / BAYS, span + 0.1 / BAYS).isEmpty()) {
                        spans.add(span);
                    }
                });
        return spans.stream().map(span -> station(side, span)).toList();
    }

    private static BladeStation station(Side side, double span) {
        Loft loft = side.loft();
        double at = Scalars.lerp(side.root(), side.tip(), span);
        double least = LEAST_CHORD * loft.chord(side.root());
        // A pointed tip has no directions of its own.
        Frame frame = loft.frame(loft.chord(at) > 0 ? at : Scalars.lerp(at, side.root(), 1e-3));
        Vec3 chordwise = frame.chord().unit();
        Vec3 upper = frame.normal().plus(-frame.normal().dot(chordwise), chordwise);
        double mitre = upper.length() / frame.chord().length();
        double[] x = Scalars.tabulate(2 * STEPS, i -> Scalars.cosine(Math.abs(i - STEPS) / (double) STEPS));
        double[] z = Scalars.tabulate(
                2 * STEPS,
                i -> mitre * (loft.camber(x[i], at) + Integer.signum(STEPS - i) * loft.halfThickness(x[i], at)));
        return new BladeStation(
                span,
                loft.frame(at).point(0.25, 0),
                Math.max(least, loft.chord(at)),
                chordwise,
                upper.unit(),
                new Airfoil("wing", x, z));
    }
}
