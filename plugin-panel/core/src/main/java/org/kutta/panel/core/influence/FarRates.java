package org.kutta.panel.core.influence;

import static org.kutta.panel.core.influence.Lanes.BLOCK;

import java.util.Arrays;
import java.util.List;
import org.kutta.api.Vec3;

/**
 * The derivative of a moving panel's multipole series at fixed points, without the factor 1/4π. The moments change, and the
 * points move in the panel's frame: δφ = δM·T − (δo + ω × x)·∇φ.
 */
final class FarRates {
    private final FarField far = new FarField(Metric.SUBSONIC);

    /** For each flow six rows: ∇φ and x × ∇φ. */
    private final double[] gradients;

    private final int flows;

    // Six numbers for each flow, and for each column.
    private double[] sourceMoments = {};
    private double[] doubletMoments = {};
    private double[] sourceRates = {};
    private double[] doubletRates = {};
    private double[] frameRates = {};
    private int[] targets = {};

    FarRates(int flows) {
        this.flows = flows;
        gradients = Lanes.rows(6 * flows);
    }

    /** Differentiates the quadrature of {@link Moments}. */
    void prepare(MovingPanel moving) {
        List<MovingPanel.Column> columns = moving.columns();
        sourceMoments = new double[6 * flows];
        doubletMoments = new double[6 * flows];
        sourceRates = new double[6 * columns.size()];
        doubletRates = new double[sourceRates.length];
        frameRates = new double[sourceRates.length];
        targets = moving.targets();
        for (int k = 0; k < 9; k++) {
            addSample(
                    moving,
                    Moments.ABSCISSAS[k % 3],
                    Moments.ABSCISSAS[k / 3],
                    Moments.WEIGHTS[k % 3] * Moments.WEIGHTS[k / 3]);
        }
        for (int c = 0; c < columns.size(); c++) {
            PanelMotion motion = columns.get(c).motion();
            moving.panel().frame().resolve(motion.frame().origin()).store(frameRates, 2 * c);
            motion.spin().store(frameRates, 2 * c + 1);
        }
    }

    private void addSample(MovingPanel moving, double u, double v, double weight) {
        Frame frame = moving.panel().frame();
        Panel.Sample sample = moving.panel().sample(u, v);
        Vec3 at = frame.local(sample.point());
        double area = weight * sample.area().dot(frame.normal());
        double[] doublet = new double[flows];
        for (int flow = 0; flow < flows; flow++) {
            for (int node = 0; node < 9; node++) {
                doublet[flow] += sample.value()[node] * moving.doublets()[flow][node];
            }
            addPowers(doubletMoments, flow, at, area * doublet[flow], 0, 0);
            addPowers(sourceMoments, flow, at, area * moving.source(flow, at), 0, 0);
        }
        for (int c = 0; c < targets.length; c++) {
            MovingPanel.Column column = moving.columns().get(c);
            PanelMotion motion = column.motion();
            Vec3 shift = motion.local(sample.point(), motion.velocity(u, v));
            double areaRate = weight
                    * (motion.area(u, v).dot(frame.normal())
                            + sample.area().dot(motion.frame().normal()));
            double mu = doublet[column.flow()];
            double sigma = moving.source(column.flow(), at);
            addPowers(doubletRates, c, at, areaRate * mu, area * mu * shift.x(), area * mu * shift.y());
            double mass = areaRate * sigma + area * moving.sourceRate(column, at, shift);
            addPowers(sourceRates, c, at, mass, area * sigma * shift.x(), area * sigma * shift.y());
        }
    }

    /** Adds the monomials times a factor, and their slopes in ξ and η times two others. */
    private static void addPowers(double[] moments, int row, Vec3 at, double factor, double byX, double byY) {
        double x = at.x();
        double y = at.y();
        moments[6 * row] += factor;
        moments[6 * row + 1] += factor * x + byX;
        moments[6 * row + 2] += factor * y + byY;
        moments[6 * row + 3] += (factor * x + 2 * byX) * x;
        moments[6 * row + 4] += factor * x * y + byX * y + byY * x;
        moments[6 * row + 5] += (factor * y + 2 * byY) * y;
    }

    /** Adds to the sums of a block's far points. It lists the lanes of the others, and returns how many they are. */
    int add(MovingPanel moving, double[] points, int count, double[] sums, int[] nearLanes) {
        Frame frame = moving.panel().frame();
        int lanes = Lanes.padded(count);
        Lanes.resolve(frame, frame.origin(), points, far.points, lanes);
        far.measure(moving.panel(), BlockInfluence.FAR_RADII, lanes);
        int near = far.findNear(nearLanes, count);
        if (near < count) {
            far.potential(lanes);
            for (int flow = 0; flow < flows; flow++) {
                differentiate(flow, lanes);
            }
            Lanes.addSix(sourceRates, 0, 1, far.terms, FarField.SOURCE, sums, targets, lanes);
            Lanes.addSix(doubletRates, 0, 1, far.terms, FarField.DOUBLET, sums, targets, lanes);
            for (int c = 0; c < targets.length; c++) {
                Lanes.addSix(
                        frameRates,
                        6 * c,
                        -1,
                        gradients,
                        6 * moving.columns().get(c).flow() * BLOCK,
                        sums,
                        targets[c],
                        lanes);
            }
        }
        return near;
    }

    /**
     * With g = 1/R, the series of gᵏ is M₀gᵏ + k A gᵏ⁺² + k(k + 2)/2 B gᵏ⁺⁴, where A = M₁x + M₂y − (M₃ + M₅)/2 and
     * B = M₃x² + 2M₄xy + M₅y². The source has −1 times that for k = 1, and the doublet h times that for k = 3.
     */
    private void differentiate(int flow, int lanes) {
        double[] s = Arrays.copyOfRange(sourceMoments, 6 * flow, 6 * flow + 6);
        double[] d = Arrays.copyOfRange(doubletMoments, 6 * flow, 6 * flow + 6);
        int out = 6 * flow * BLOCK;
        for (int i = 0; i < lanes; i++) {
            double x = far.points[i];
            double y = far.points[BLOCK + i];
            double h = far.points[2 * BLOCK + i];
            double g = -far.terms[FarField.SOURCE * BLOCK + i];
            double g2 = g * g;
            double g3 = g2 * g;
            double sx = g2 * (s[3] * x + s[4] * y);
            double sy = g2 * (s[4] * x + s[5] * y);
            double dx = g2 * (d[3] * x + d[4] * y);
            double dy = g2 * (d[4] * x + d[5] * y);
            double sourceA = s[1] * x + s[2] * y - 0.5 * (s[3] + s[5]);
            double doubletA = d[1] * x + d[2] * y - 0.5 * (d[3] + d[5]);
            double doubletB = dx * x + dy * y;
            double radial = s[0]
                    + g2
                            * (3 * sourceA
                                    + 7.5 * (sx * x + sy * y)
                                    - h * (3 * d[0] + g2 * (15 * doubletA + 52.5 * doubletB)));
            double gx = g3 * (radial * x - s[1] - 3 * sx + h * g2 * (3 * d[1] + 15 * dx));
            double gy = g3 * (radial * y - s[2] - 3 * sy + h * g2 * (3 * d[2] + 15 * dy));
            double gh = g3 * (radial * h + d[0] + g2 * (3 * doubletA + 7.5 * doubletB));
            gradients[out + i] = gx;
            gradients[out + BLOCK + i] = gy;
            gradients[out + 2 * BLOCK + i] = gh;
            gradients[out + 3 * BLOCK + i] = y * gh - h * gy;
            gradients[out + 4 * BLOCK + i] = h * gx - x * gh;
            gradients[out + 5 * BLOCK + i] = x * gy - y * gx;
        }
    }
}
