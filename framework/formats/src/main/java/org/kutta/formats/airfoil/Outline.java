package org.kutta.formats.airfoil;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.formats.text.Source;

/** Orders a file's points into one loop, from the trailing edge over the upper surface and back. */
final class Outline {
    /** A surface that stops short of the other by more than this fraction of the chord is not closed by guesswork. */
    private static final double LONGEST_CLOSURE = 0.25;

    private static final double ROUTINE_CLOSURE = 0.02;
    private static final double SAME_STATION = 1e-6;

    private final Source source;
    private final double front;
    private final double length;

    private Outline(Source source, List<Ordinate> points) {
        this.source = source;
        front = points.stream().mapToDouble(Ordinate::x).min().orElseThrow();
        length = points.stream().mapToDouble(Ordinate::x).max().orElseThrow() - front;
        double height = points.stream().mapToDouble(Ordinate::z).max().orElseThrow()
                - points.stream().mapToDouble(Ordinate::z).min().orElseThrow();
        if (length == 0 || height > 2 * length || !Double.isFinite(length * length)) {
            throw source.fault(
                    0,
                    "The points are taller than they are long, which no airfoil is.",
                    "Give x first and z second, in one unit, and look for a mistyped ordinate.");
        }
    }

    static List<Ordinate> of(Source source, List<Ordinate> given, boolean symmetric) {
        List<Ordinate> points = withoutStrayStation(source, given);
        Outline outline = new Outline(source, points);
        List<Ordinate> loop = outline.withoutRepeats(outline.loop(points, symmetric));
        outline.requireOneSection(loop);
        outline.openBase(loop);
        outline.closeShortSurface(loop);
        if (area(loop) < 0) {
            source.note(loop.get(0).line(), "The lower surface came first; the order was reversed.");
            Collections.reverse(loop);
        }
        return loop;
    }

    /** Old tables end with a trailing edge whose decimal point slipped: 100.00 or 10000 for 1.0000. */
    private static List<Ordinate> withoutStrayStation(Source source, List<Ordinate> given) {
        List<Ordinate> points = new ArrayList<>(given);
        List<Ordinate> sorted =
                given.stream().sorted(Comparator.comparingDouble(Ordinate::x)).toList();
        Ordinate stray = sorted.get(sorted.size() - 1);
        double front = sorted.get(0).x();
        double back = sorted.get(sorted.size() - 2).x();
        if (points.size() < 8 || stray.x() - front < 3 * (back - front)) {
            return points;
        }
        int index = points.indexOf(stray);
        double slip = Math.log10(stray.x() / back);
        if ((index > 0 && index < points.size() - 1) || !(Math.abs(slip - Math.rint(slip)) < 1e-9)) {
            throw source.fault(
                    stray.line(),
                    "x = " + Diagnostic.number(stray.x()) + " lies far behind the other points, which end at "
                            + Diagnostic.number(back) + ".",
                    "Correct the number.");
        }
        source.note(
                stray.line(),
                "The trailing edge's x = " + Diagnostic.number(stray.x()) + " was read as " + Diagnostic.number(back)
                        + ".");
        points.set(index, stray.movedTo(back, stray.z()));
        return points;
    }

    private double station(Ordinate point) {
        return (point.x() - front) / length;
    }

    private List<Ordinate> loop(List<Ordinate> points, boolean symmetric) {
        boolean startsAft = station(points.get(0)) > 0.5;
        boolean endsAft = station(points.get(points.size() - 1)) > 0.5;
        if (startsAft && endsAft) {
            return points;
        }
        if (!startsAft && !endsAft) {
            return fromNoseLoop(points);
        }
        List<Ordinate> aftward = startsAft ? reversed(points) : points;
        int restart = 0;
        double longest = 0.5;
        for (int i = 1; i < aftward.size(); i++) {
            double jump = station(aftward.get(i - 1)) - station(aftward.get(i));
            if (jump > longest) {
                longest = jump;
                restart = i;
            }
        }
        if (restart == 0) {
            return fromOneSurface(aftward, symmetric);
        }
        List<Ordinate> first = aftward.subList(0, restart);
        List<Ordinate> second = aftward.subList(restart, aftward.size());
        return startsAft ? joined(second, first) : joined(first, second);
    }

    /** Joins two surfaces that both run aft. */
    private static List<Ordinate> joined(List<Ordinate> upper, List<Ordinate> lower) {
        List<Ordinate> loop = reversed(upper);
        loop.addAll(lower.subList(upper.get(0).distance(lower.get(0)) == 0 ? 1 : 0, lower.size()));
        return loop;
    }

    private static List<Ordinate> reversed(List<Ordinate> points) {
        List<Ordinate> copy = new ArrayList<>(points);
        Collections.reverse(copy);
        return copy;
    }

    private List<Ordinate> fromNoseLoop(List<Ordinate> points) {
        int[] aftmost = IntStream.range(0, points.size())
                .filter(i -> station(points.get(i)) > 1 - SAME_STATION)
                .toArray();
        source.note(points.get(0).line(), "The points start at the leading edge; they were reordered.");
        return joined(
                points.subList(0, aftmost[0] + 1),
                reversed(points.subList(aftmost[aftmost.length - 1], points.size())));
    }

    /** Only a thickness form has a round nose, so a sharp one might as well be a camber line. */
    private List<Ordinate> fromOneSurface(List<Ordinate> points, boolean symmetric) {
        Ordinate nose = points.get(0);
        Ordinate next = points.get(1);
        boolean oneSided = points.stream().allMatch(point -> point.z() * next.z() >= 0);
        boolean round = Math.abs(next.z()) > next.x() - nose.x();
        boolean oneWay = IntStream.range(1, points.size())
                .allMatch(i -> points.get(i).x() >= points.get(i - 1).x());
        if (nose.z() != 0 || !oneSided || !oneWay || !(round || symmetric)) {
            throw source.fault(
                    points.get(points.size() - 1).line(),
                    "The points pass along the chord only once: they may be one surface, a camber line, or cut short.",
                    "List both surfaces in order, or put 'symmetric' in the title to mirror one about z = 0.");
        }
        String repair = "Only one surface is given; it was mirrored to make a symmetric section.";
        if (symmetric) {
            source.note(nose.line(), repair);
        } else {
            source.warn(nose.line(), repair, "If that is meant, put 'symmetric' in the title.");
        }
        return joined(
                points.stream().map(p -> p.movedTo(p.x(), Math.abs(p.z()))).toList(),
                points.stream().map(p -> p.movedTo(p.x(), -Math.abs(p.z()))).toList());
    }

    private List<Ordinate> withoutRepeats(List<Ordinate> points) {
        List<Ordinate> distinct = new ArrayList<>();
        for (Ordinate point : points) {
            if (!distinct.isEmpty() && point.distance(distinct.get(distinct.size() - 1)) <= 1e-12 * length) {
                source.note(point.line(), "Repeated points were dropped.");
            } else {
                distinct.add(point);
            }
        }
        return distinct;
    }

    /** One section goes forward once and aft once. */
    private void requireOneSection(List<Ordinate> loop) {
        int turns = 0;
        Ordinate furthest = loop.get(0);
        for (Ordinate point : loop) {
            double progress = (station(point) - station(furthest)) * (turns == 0 ? -1 : 1);
            if (progress >= 0) {
                furthest = point;
            } else if (progress < -LONGEST_CLOSURE) {
                if (++turns > 1) {
                    throw source.fault(
                            furthest.line(),
                            "The outline turns forward again here: the file holds several sections, or points out"
                                    + " of order, and it is unclear which is meant.",
                            "Keep one section in each file, with its points in order.");
                }
                furthest = point;
            }
        }
        if (turns == 0) {
            throw source.fault(0, "The points do not go round a leading edge.", "List both surfaces in order.");
        }
    }

    /** Drops points that only draw the base of a blunt trailing edge. */
    private void openBase(List<Ordinate> loop) {
        for (int end = 0; end < 2; end++) {
            while (loop.size() > 3 && Math.abs(loop.get(0).x() - loop.get(1).x()) < SAME_STATION * length / 1000) {
                source.note(loop.remove(0).line(), "Points that close the blunt trailing edge were dropped.");
            }
            Collections.reverse(loop);
        }
    }

    private void closeShortSurface(List<Ordinate> loop) {
        Ordinate first = loop.get(0);
        Ordinate last = loop.get(loop.size() - 1);
        double shortfall = Math.abs(first.x() - last.x()) / length;
        if (shortfall < 1e-3 || (shortfall < ROUTINE_CLOSURE && shortfall * length < Math.abs(first.z() - last.z()))) {
            return;
        }
        boolean lastIsShort = last.x() < first.x();
        int line = (lastIsShort ? last : first).line();
        String cause = "One surface stops " + Diagnostic.number(Math.rint(1000 * shortfall) / 10)
                + "% of the chord short of the other";
        if (shortfall > LONGEST_CLOSURE) {
            throw source.fault(line, cause + ".", "Add the missing points.");
        }
        String repair = cause + "; a straight line to the trailing edge closes it.";
        if (shortfall > ROUTINE_CLOSURE) {
            source.warn(line, repair, "Add the missing points if the true shape differs.");
        } else {
            source.note(line, repair);
        }
        loop.add(lastIsShort ? loop.size() : 0, lastIsShort ? first : last);
    }

    /** Returns twice the enclosed area, positive if the upper surface comes first. */
    private static double area(List<Ordinate> loop) {
        double sum = 0;
        for (int i = 0; i < loop.size(); i++) {
            Ordinate a = loop.get(i);
            Ordinate b = loop.get((i + 1) % loop.size());
            sum += (a.x() - b.x()) * (a.z() + b.z());
        }
        return sum;
    }
}
