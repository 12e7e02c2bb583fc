package org.kutta.optimizer.disc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.design.Reshapable;
import org.kutta.api.design.WallSession;
import org.kutta.api.grid.VolumeGrid;

/** Carries the flow from a solver's faces to the stations of the lines, and transpiration back. */
final class Sampler {
    private static final String SKIN = "skin";

    /** The width of the regression's bell, in stations: at least this, and at least this share of the gap between faces. */
    private static final double BELL = 0.45;

    private static final double GAP_SHARE = 0.5;

    /** A station is hidden if the faces before and behind it are this many chords apart. */
    private static final double HIDDEN = 0.15;

    /** A face, or its image in y = 0, at a station and a place. */
    private record Spot(int face, boolean isImage, double station, double place, int side, double area) {}

    /** The part that a spot has in a station's value. */
    private record Share(Spot spot, double weight) {}

    private final Strips strips;
    private final int faces;
    private final List<Spot> spots = new ArrayList<>();

    /** By line and station. */
    private final List<List<List<Share>>> shares = new ArrayList<>();

    Sampler(Strips strips, WallSession session) {
        this.strips = strips;
        List<WallSession.Face> all = session.faces();
        faces = all.size();
        for (int n = 0; n < faces; n++) {
            if (all.get(n).part().equals(strips.part.name())
                    && all.get(n).surface().equals(SKIN)) {
                locate(n, all.get(n), session);
            }
        }
        for (int side = 0; side < strips.sides.size(); side++) {
            for (int strip = 0; strip < strips.count(); strip++) {
                List<Spot> band = band(side, strip, session.space() != VolumeGrid.Space.FULL);
                shares.add(IntStream.range(0, Line.X.length)
                        .mapToObj(n -> regress(band, n))
                        .toList());
            }
        }
    }

    private void locate(int number, WallSession.Face face, WallSession session) {
        Reshapable part = strips.part;
        part.locate(face.centre()).ifPresent(at -> {
            Reshapable.Axes axes = part.axes(at.place());
            Vec3 own = axes.nose().plus(at.x(), axes.chord());
            boolean isImage =
                    face.centre().mirrored().distance(own) < face.centre().distance(own) * (1 - 1e-9);
            // A face that is not near the nose shows its side by its normal, even where the skin is thinner than its
            // facets are deep.
            double lean = (isImage ? face.normal().mirrored() : face.normal())
                    .dot(axes.up().unit());
            int side = (Math.abs(lean) > 0.5 ? lean > 0 : at.isUpper()) ? 0 : 1;
            spots.add(new Spot(number, isImage, Line.station(at.x()), at.place(), side, face.area()));
            if (part.isRing() && session.mirrored() && part.axes(0).nose().y() == 0) {
                spots.add(new Spot(number, true, Line.station(at.x()), 1 - at.place(), side, face.area()));
            }
        });
    }

    /** Returns the spots in a line's band, or in the narrowest multiple of it that has enough. */
    private List<Spot> band(int side, int strip, boolean takesAll) {
        for (double reach = 0.5; ; reach *= 1.5) {
            double within = takesAll ? Double.POSITIVE_INFINITY : reach + 1e-6;
            List<Spot> band = spots.stream()
                    .filter(spot -> spot.side == side && distance(spot, strip) <= within)
                    .toList();
            if (band.size() >= Line.INTERVALS / 2 || reach > 1) {
                return band;
            }
        }
    }

    private double distance(Spot spot, int strip) {
        double apart = Math.abs(strips.position(spot.place) - strip);
        return strips.part.isRing() ? Math.min(apart, Math.abs(strips.count() - apart)) : apart;
    }

    /** Returns the weights by which a straight line, fitted to the spots near a station, is evaluated there. None if it is hidden. */
    private static List<Share> regress(List<Spot> band, int station) {
        double before = band.stream()
                .mapToDouble(Spot::station)
                .filter(at -> at <= station)
                .max()
                .orElse(0);
        double after = band.stream()
                .mapToDouble(Spot::station)
                .filter(at -> at > station)
                .min()
                .orElse(Line.INTERVALS);
        if (Math.cos(Math.PI * before / Line.INTERVALS) - Math.cos(Math.PI * after / Line.INTERVALS) > 2 * HIDDEN) {
            return List.of();
        }
        double bell = Math.max(BELL, GAP_SHARE * (after - before));
        List<Share> near = band.stream()
                .filter(spot -> Math.abs(spot.station - station) < 3 * bell)
                .map(spot -> new Share(spot, spot.area * Math.exp(-0.5 * Math.pow((spot.station - station) / bell, 2))))
                .toList();
        double[] moments = new double[3];
        for (Share share : near) {
            for (int power = 0; power < 3; power++) {
                moments[power] += share.weight * Math.pow(share.spot.station - station, power);
            }
        }
        // The added spread keeps the fit level where the spots all lie on one side.
        double spread = moments[2] + 0.05 * bell * bell * moments[0];
        return near.stream()
                .map(share -> new Share(
                        share.spot,
                        share.weight
                                * (spread - moments[1] * (share.spot.station - station))
                                / (spread * moments[0] - moments[1] * moments[1])))
                .toList();
    }

    /** Returns the flow on each line. */
    List<LineFlow> read(List<WallSession.Sample> samples) {
        List<Line> lines = strips.lines();
        List<LineFlow> flows = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            int count = Line.X.length;
            LineFlow flow = new LineFlow(new double[count], new double[count], new Vec3[count], new boolean[count]);
            for (int n = 0; n < count; n++) {
                flow.isSeen()[n] = !shares.get(line).get(n).isEmpty();
                flow.density()[n] = flow.isSeen()[n] ? 0 : 1;
                flow.massFlux()[n] = flow.isSeen()[n] ? Vec3.ZERO : Vec3.X;
                for (Share share : shares.get(line).get(n)) {
                    WallSession.Sample sample = samples.get(share.spot.face);
                    flow.cp()[n] += share.weight * sample.cp();
                    flow.density()[n] += share.weight * sample.density();
                    flow.massFlux()[n] = flow.massFlux()[n].plus(
                            share.weight * sample.density(), turned(sample.velocity(), share.spot, lines.get(line)));
                }
            }
            flows.add(flow);
        }
        return flows;
    }

    /** Brings a face's velocity round a cowl to the line. */
    private Vec3 turned(Vec3 velocity, Spot spot, Line line) {
        Vec3 own = spot.isImage ? velocity.mirrored() : velocity;
        return strips.part.isRing() ? own.rotated(Vec3.X.times(2 * Math.PI * (spot.place - line.place))) : own;
    }

    /** Interpolates to the faces a mass flux that is given for each line, between each station and the next. */
    double[] toFaces(double[][] blowing) {
        double[] massFlux = new double[faces];
        for (Spot spot : spots) {
            if (spot.side < strips.sides.size()) {
                double position = strips.position(spot.place);
                int below = (int) Math.floor(position);
                double[] first = blowing[spot.side * strips.count() + strips.strip(below)];
                double[] second = blowing[spot.side * strips.count() + strips.strip(below + 1)];
                double share = position - below;
                massFlux[spot.face] = strips.fade(spot.place)
                        * ((1 - share) * between(first, spot.station) + share * between(second, spot.station));
            }
        }
        return massFlux;
    }

    private static double between(double[] intervals, double station) {
        double at = Math.max(0, Math.min(Line.INTERVALS - 1, station - 0.5));
        int n = Math.min((int) at, Line.INTERVALS - 2);
        return intervals[n] + (at - n) * (intervals[n + 1] - intervals[n]);
    }
}
