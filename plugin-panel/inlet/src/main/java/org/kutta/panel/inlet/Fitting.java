package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;
import org.kutta.panel.core.influence.CurvedPanel;
import org.kutta.panel.core.topology.Layout;

/**
 * Fits curved panels to a grid of points. Each grid line takes, at each point, the tangent of the circle through its
 * neighbours. As in Akima's spline, the straighter side weighs more, so a straight stretch beside a lip stays straight.
 */
final class Fitting {
    /** A line that turns more than this has a corner. */
    private static final double SHARPEST = Math.toRadians(70);

    /** So has one that turns a little, but so many times faster than at both neighbours. */
    private static final double NOTICEABLE = Math.toRadians(3), ABRUPT = 12;

    private Fitting() {}

    /** Returns a grid's panels, column by column. Their u follows the columns, and their v the rows. */
    static List<CurvedPanel> panels(PointGrid grid, boolean curved) {
        List<List<CurvedPanel.Bow>> alongRows = IntStream.range(0, grid.rows())
                .mapToObj(row -> bows(
                        IntStream.range(0, grid.columns())
                                .mapToObj(column -> grid.point(row, column))
                                .toList(),
                        curved))
                .toList();
        List<List<CurvedPanel.Bow>> alongColumns = IntStream.range(0, grid.columns())
                .mapToObj(column -> bows(column(grid, column), curved))
                .toList();
        List<CurvedPanel> panels = new ArrayList<>();
        for (int column = 0; column < grid.columns() - 1; column++) {
            for (int row = 0; row < grid.rows() - 1; row++) {
                panels.add(new CurvedPanel(
                        Layout.panel(grid, row, column).corners(),
                        List.of(
                                alongRows.get(row).get(column),
                                alongRows.get(row + 1).get(column),
                                alongColumns.get(column).get(row),
                                alongColumns.get(column + 1).get(row))));
            }
        }
        return panels;
    }

    static List<Vec3> column(PointGrid grid, int column) {
        return IntStream.range(0, grid.rows())
                .mapToObj(row -> grid.point(row, column))
                .toList();
    }

    static List<CurvedPanel.Bow> bows(List<Vec3> line, boolean curved) {
        int count = line.size() - 1;
        List<Vec3> chords = IntStream.range(0, count)
                .mapToObj(k -> line.get(k + 1).minus(line.get(k)))
                .toList();
        // The turn per unit length at each point; negative at an end or a corner.
        double[] bends = new double[line.size()];
        Arrays.setAll(bends, k -> curved && k > 0 && k < count ? bend(chords.get(k - 1), chords.get(k)) : -1);
        double[] smooth = bends.clone();
        for (int k = 1; k < count; k++) {
            double beside = Math.max(bends[k - 1], bends[k + 1]);
            boolean abrupt =
                    beside >= 0 && bends[k] > ABRUPT * beside && turn(chords.get(k - 1), chords.get(k)) > NOTICEABLE;
            smooth[k] = abrupt ? -1 : bends[k];
        }
        List<CurvedPanel.Bow> bows = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Vec3 chord = chords.get(k);
            if (smooth[k] < 0 && smooth[k + 1] < 0) {
                bows.add(CurvedPanel.Bow.STRAIGHT);
            } else {
                Vec3 first =
                        smooth[k] < 0 ? reflected(tangent(chords, smooth, k + 1), chord) : tangent(chords, smooth, k);
                bows.add(CurvedPanel.Bow.of(
                        chord, first, smooth[k + 1] < 0 ? reflected(first, chord) : tangent(chords, smooth, k + 1)));
            }
        }
        return bows;
    }

    private static double turn(Vec3 before, Vec3 after) {
        return Math.atan2(before.cross(after).length(), before.dot(after));
    }

    private static double bend(Vec3 before, Vec3 after) {
        boolean collapsed =
                Math.min(before.length(), after.length()) <= 1e-9 * Math.max(before.length(), after.length());
        return collapsed || turn(before, after) > SHARPEST
                ? -1
                : turn(before, after) / (before.length() + after.length());
    }

    private static Vec3 tangent(List<Vec3> chords, double[] bends, int k) {
        double least = 0.02 * bends[k] + 1e-9 / chords.get(k).length();
        double behind = (bends[k - 1] < 0 ? bends[k] : bends[k - 1]) + least;
        double ahead = (bends[k + 1] < 0 ? bends[k] : bends[k + 1]) + least;
        return chords.get(k - 1)
                .unit()
                .times(chords.get(k).length() * ahead)
                .plus(chords.get(k - 1).length() * behind, chords.get(k).unit())
                .unit();
    }

    /** Returns the tangent at the other end of a circular arc. */
    private static Vec3 reflected(Vec3 tangent, Vec3 chord) {
        return chord.times(2 * tangent.dot(chord) / chord.dot(chord)).minus(tangent);
    }
}
