package org.kutta.panel.core.model;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.influence.Panel;

/** Gives each panel of a network a linear source: its own mean, and slopes from its neighbours' means. */
public final class SourceSpline {
    /** A neighbour beyond a crease this sharp (the cosine of 50 degrees) tells nothing of the slope. */
    private static final double CREASE = 0.64;

    /** Nor does one beyond a ridge: a turn of more than 2 degrees, at so many times the rate on the other side. */
    private static final double RIDGE = 0.035, ABRUPT = 5;

    private final Panel[] panels;
    private final Form[] means;
    private final int rows;

    /** Takes the panels and their mean strengths, column by column. */
    public SourceSpline(Panel[] panels, Form[] means, int rows) {
        this.panels = panels;
        this.means = means;
        this.rows = rows;
    }

    /** Returns the strengths of a panel's three source terms. */
    public List<Form> terms(int k) {
        Panel panel = panels[k];
        Form byU = slope(k, k >= rows ? k - rows : -1, k + rows < panels.length ? k + rows : -1, 1, 0);
        Form byV = slope(k, k % rows > 0 ? k - 1 : -1, (k + 1) % rows > 0 ? k + 1 : -1, 0, 1);
        Panel.Sample centre = panel.sample(0, 0);
        Vec3 u = panel.frame().resolve(centre.gradientU());
        Vec3 v = panel.frame().resolve(centre.gradientV());
        return List.of(
                means[k], byU.times(u.x()).plus(v.x(), byV), byU.times(u.y()).plus(v.y(), byV));
    }

    /** Returns the slope per unit of the parameter that (u, v) selects: that of the parabola through three means. */
    private Form slope(int k, int before, int after, double u, double v) {
        double own = halfLength(k, u, v);
        double behind = isSmooth(k, before, after, u, v) ? own + halfLength(before, u, v) : 0;
        double ahead = isSmooth(k, after, before, u, v) ? own + halfLength(after, u, v) : 0;
        Form slope = Form.ZERO;

        if (behind > 0) {
            double weight = own / behind * (ahead > 0 ? ahead / (ahead + behind) : 1);
            slope = slope.plus(weight, means[k].plus(-1, means[before]));
        }
        if (ahead > 0) {
            double weight = own / ahead * (behind > 0 ? behind / (ahead + behind) : 1);
            slope = slope.plus(weight, means[after].plus(-1, means[k]));
        }
        return slope;
    }

    private boolean isSmooth(int k, int neighbour, int opposite, double u, double v) {
        if (neighbour < 0 || normal(k).dot(normal(neighbour)) <= CREASE) {
            return false;
        }
        return opposite < 0
                || normal(k).distance(normal(neighbour)) < RIDGE
                || curvature(k, neighbour, u, v) < ABRUPT * curvature(k, opposite, u, v);
    }

    private double curvature(int k, int neighbour, double u, double v) {
        return normal(k).distance(normal(neighbour)) / (halfLength(k, u, v) + halfLength(neighbour, u, v));
    }

    private Vec3 normal(int k) {
        return panels[k].frame().normal();
    }

    private double halfLength(int k, double u, double v) {
        return panels[k].point(u, v).distance(panels[k].point(0, 0));
    }
}
