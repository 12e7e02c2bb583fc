package org.kutta.formats.airfoil;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.formats.text.Source;

/** Brings an outline to unit chord. The file's x axis stays the datum for incidence, unless it is far from the chord. */
final class Placement {
    /** How far a tabulated nose or tail may miss x = 0 or 1 in a file that is already on unit chord. */
    private static final double STATION_SLACK = 0.005;

    private static final double HEIGHT_SLACK = 0.03;
    private static final double NOTED_DEGREES = 0.5;
    private static final double KEPT_DEGREES = 10;

    private Placement() {}

    static List<Ordinate> onUnitChord(Source source, List<Ordinate> loop) {
        Ordinate first = loop.get(0);
        Ordinate last = loop.get(loop.size() - 1);
        Ordinate tail = first.movedTo((first.x() + last.x()) / 2, (first.z() + last.z()) / 2);
        Ordinate furthest = Collections.max(loop, Comparator.comparingDouble(tail::distance));
        Ordinate foremost = Collections.min(loop, Comparator.comparingDouble(Ordinate::x));
        warnOfCrossing(source, loop);
        if (Math.abs(incidence(furthest, tail)) > KEPT_DEGREES) {
            return turned(source, loop, furthest, tail);
        }
        if (Math.abs(incidence(foremost, tail)) > NOTED_DEGREES) {
            source.note(
                    0,
                    "The chord line lies at " + degrees(incidence(foremost, tail))
                            + " to the file's x axis. That incidence was kept: angles count from the x axis.");
        }
        if (fits(foremost, tail, 1)) {
            return loop;
        }
        if (fits(foremost, tail, 100)) {
            source.note(0, "The coordinates were read as percentages of the chord.");
            return moved(loop, new Ordinate(0, 0, 0), 100, 0);
        }
        double chord = tail.x() - foremost.x();
        source.note(0, "The section, " + describe(chord, foremost) + ", was brought to unit chord at the origin.");
        return moved(loop, foremost, chord, 0);
    }

    private static List<Ordinate> turned(Source source, List<Ordinate> loop, Ordinate nose, Ordinate tail) {
        double incidence = incidence(nose, tail);
        source.warn(
                0,
                "The section, " + describe(nose.distance(tail), nose) + ", lies at " + degrees(incidence)
                        + " of incidence. It was turned onto its own chord line, and brought to unit chord.",
                "Add that angle to the twist or the angle of attack to restore it.");
        return moved(loop, nose, nose.distance(tail), Math.toRadians(incidence));
    }

    private static String describe(double chord, Ordinate nose) {
        return "of chord " + Diagnostic.number(chord) + " with its nose at (" + Diagnostic.number(nose.x()) + ", "
                + Diagnostic.number(nose.z()) + ")";
    }

    private static String degrees(double angle) {
        return Diagnostic.number(Math.rint(100 * angle) / 100) + " degrees";
    }

    /** Returns degrees, nose up. */
    private static double incidence(Ordinate nose, Ordinate tail) {
        return Math.toDegrees(Math.atan2(nose.z() - tail.z(), tail.x() - nose.x()));
    }

    private static boolean fits(Ordinate nose, Ordinate tail, double chord) {
        return Math.abs(nose.x()) < STATION_SLACK * chord
                && Math.abs(tail.x() - chord) < STATION_SLACK * chord
                && Math.abs(nose.z()) < HEIGHT_SLACK * chord;
    }

    private static List<Ordinate> moved(List<Ordinate> loop, Ordinate origin, double chord, double turn) {
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        return loop.stream()
                .map(point -> {
                    double x = (point.x() - origin.x()) / chord;
                    double z = (point.z() - origin.z()) / chord;
                    return point.movedTo(x * cos - z * sin, x * sin + z * cos);
                })
                .toList();
    }

    /** A lost minus sign or a slipped digit usually shows as one surface cutting the other. */
    private static void warnOfCrossing(Source source, List<Ordinate> loop) {
        for (int i = 1; i < loop.size(); i++) {
            Ordinate a = loop.get(i - 1);
            Ordinate b = loop.get(i);
            for (int j = i + 2; j < loop.size(); j++) {
                Ordinate c = loop.get(j - 1);
                Ordinate d = loop.get(j);
                if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) {
                    source.warn(
                            d.line(),
                            "The outline crosses itself between this point and that of line " + b.line() + ".",
                            "Look for a mistyped ordinate or a lost minus sign.");
                    return;
                }
            }
        }
    }

    private static double side(Ordinate from, Ordinate to, Ordinate point) {
        return (to.x() - from.x()) * (point.z() - from.z()) - (to.z() - from.z()) * (point.x() - from.x());
    }
}
