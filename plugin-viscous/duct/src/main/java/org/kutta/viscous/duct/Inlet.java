package org.kutta.viscous.duct;

import static org.kutta.viscous.duct.Station.H;
import static org.kutta.viscous.duct.Station.P;
import static org.kutta.viscous.duct.Station.U;
import static org.kutta.viscous.duct.Station.W;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.kutta.api.InputException;
import org.kutta.api.input.Settings;
import org.kutta.viscous.core.Tables;
import org.kutta.viscous.core.WallLayer;

/** Builds the first station: a core, wall layers, and the pressure that balances them across the duct. */
final class Inlet {
    private static final double COLES_WAKE = 0.55;
    /** The default displacement thickness, over the height. */
    private static final double THIN = 0.005;

    private final Channel channel;
    private final Settings settings;
    private final Stream stream;
    private final Cut cut;
    private final Station station;

    private Inlet(Channel channel, Settings settings) {
        this.channel = channel;
        this.settings = settings;
        stream = channel.stream;
        cut = channel.cut(0);
        station = new Station(cut, stream);
    }

    static Station of(Channel channel, Settings settings) {
        Inlet inlet = new Inlet(channel, settings);
        if (settings.has("profile")) {
            inlet.tabulatedCore();
        } else {
            inlet.potentialCore();
        }
        inlet.addLayers();
        inlet.balancePressure();
        Station station = inlet.station;
        station.turbulence =
                channel.model.start(station, settings.number("intensity") * channel.stream.speed(), station.eddy);
        return station;
    }

    static void check(Settings settings, Passage passage) {
        if (passage.isExternal() && settings.has("massFlow")) {
            throw new InputException(
                    settings.fault("massFlow", "An external flow has no mass flow.", "Give flow.mach."));
        }
        boolean onAxis = !passage.duct.planar()
                && !passage.isWall(
                        0,
                        passage.duct.inner().isEmpty()
                                ? 0
                                : passage.duct.inner().get(0).z());
        if (onAxis && passage.isExternal() && (settings.has("displacement") || settings.number("swirl") != 0)) {
            throw new InputException(settings.fault(
                    "displacement",
                    "The flow ahead of a nose has no wall layer and no swirl.",
                    "Leave them out, or start the wall behind the nose."));
        }
        if (onAxis && settings.number("swirl") != 0 && !settings.text("vortex").equals("solid")) {
            throw new InputException(
                    settings.fault("vortex", "Without a hub the swirl must vanish on the axis.", "Use vortex: solid."));
        }
        if (passage.isExternal()
                && !passage.duct.planar()
                && settings.number("swirl") != 0
                && settings.text("vortex").equals("solid")) {
            throw new InputException(settings.fault(
                    "vortex", "Solid-body swirl has no bound in an external flow.", "Use vortex: free."));
        }
        if (settings.has("profile")) {
            double[][] rows = settings.table("profile");
            boolean sound =
                    rows.length > 1 && Arrays.stream(rows).anyMatch(row -> row[1] > 0) && !settings.isGiven("swirl");
            for (int i = 0; i < rows.length; i++) {
                double[] row = rows[i];
                sound &= row[0] >= 0 && row[0] <= 1 && (i == 0 || row[0] > rows[i - 1][0]) && row[3] > 0;
                sound &= row[1] > 0 || (row[1] == 0 && (row[0] == 0 || row[0] == 1));
            }
            if (!sound) {
                throw new InputException(settings.fault(
                        "profile",
                        "The profile needs two or more rows at fractions that rise within 0 to 1, with forward flow and"
                                + " positive temperature, and no 'swirl' beside it.",
                        "For a uniform stream, give [[0, 1, 0, 1], [1, 1, 0, 1]]."));
            }
        }
    }

    /** The streamwise speed varies as the potential flow's does, and its mean is the flow's. */
    private void potentialCore() {
        double[] shape = new double[cut.cells];
        Arrays.setAll(shape, j -> j == 0 ? 1 : shape[j - 1] * Math.exp(-cut.bend[j]));
        double scale = stream.speed() / station.areaMean(j -> shape[j]);
        double swirl = stream.speed() * Math.tan(settings.number("swirl"));
        double power = switch (settings.text("vortex")) {
            case "solid" -> 1;
            case "free" -> -1;
            default -> 0;
        };
        double wallArm = cut.faceArm[cut.face(channel.passage.mainSide())];
        for (int j = 0; j < cut.cells; j++) {
            station.set(U, j, scale * shape[j]);
            station.set(W, j, swirl * Math.pow(cut.arm[j] / wallArm, power));
        }
        double total = 0.5 * station.areaMean(j -> station.speed(j) * station.speed(j));
        for (int j = 0; j < cut.cells; j++) {
            station.set(H, j, total);
        }
    }

    /** A gap between a wall and the table's nearest row is bridged by the law of the wall. */
    private void tabulatedCore() {
        double[][] rows = settings.table("profile");
        double[][] columns = new double[4][];
        Arrays.setAll(
                columns, k -> Arrays.stream(rows).mapToDouble(row -> row[k]).toArray());
        double totalTemperature = stream.temperatureAt(0.5 * stream.speed() * stream.speed());
        for (int j = 0; j < cut.cells; j++) {
            double at = cut.y[j] / cut.height();
            station.set(U, j, stream.speed() * Tables.linear(columns[0], columns[1], at));
            station.set(W, j, stream.speed() * Tables.linear(columns[0], columns[2], at));
            station.set(H, j, stream.enthalpyAt(totalTemperature * Tables.linear(columns[0], columns[3], at)));
        }
        for (int side = 0; side < 2; side++) {
            double gap = cut.height() * (side == 0 ? rows[0][0] : 1 - rows[rows.length - 1][0]);
            if (cut.isWall[side] && gap > 0) {
                double speed = station.speed(cut.cell(side));
                slow(side, gap, channel.model.isTurbulent() ? turbulentShape(gap, speed, 0) : t -> t);
            }
        }
    }

    private void addLayers() {
        boolean bare = settings.has("profile") || channel.passage.isExternal();
        double displacement = Keys.number(settings, "displacement", bare ? 0 : THIN * cut.height());
        double room = cut.height() / (cut.isWall[0] && cut.isWall[1] ? 2 : 1);
        for (int side = 0; side < 2 && displacement > 0; side++) {
            if (cut.isWall[side]) {
                double speed = station.speed(cut.cell(side));
                double thickness = Tables.invert(
                        delta -> delta * defect(shape(delta, speed)), displacement, displacement, 2 * room);
                if (thickness > room) {
                    throw new InputException(settings.fault(
                            "displacement",
                            "Layers of this displacement thickness do not fit in the inlet.",
                            "Make them thinner, or give inlet.profile."));
                }
                slow(side, thickness, shape(thickness, speed));
            }
        }
    }

    /** Returns u/Ue against y/δ: Pohlhausen's quartic, or the wall law with Coles's wake. */
    private DoubleUnaryOperator shape(double thickness, double speed) {
        return channel.model.isTurbulent()
                ? turbulentShape(thickness, speed, COLES_WAKE)
                : t -> t * (2 - t * t * (2 - t));
    }

    private DoubleUnaryOperator turbulentShape(double thickness, double speed, double wake) {
        double reynolds = stream.density() * speed * thickness / stream.viscosity();
        double wakeSpeed = 2 * wake / WallLayer.KARMAN;
        double plus = Tables.invert(y -> y * (WallLayer.wallLaw(y) + wakeSpeed), reynolds, 0, reynolds + 1);
        return t ->
                (WallLayer.wallLaw(t * plus) + wakeSpeed * t * t * (3 - 2 * t)) / (WallLayer.wallLaw(plus) + wakeSpeed);
    }

    private static double defect(DoubleUnaryOperator shape) {
        int parts = 50;
        double sum = 0;
        for (int i = 0; i < parts; i++) {
            double root = (i + 0.5) / parts;
            sum += 2 * root * (1 - shape.applyAsDouble(root * root)) / parts;
        }
        return sum;
    }

    /** Scales the speeds near a wall, and on a wall of given temperature the enthalpy too, by Crocco's relation. */
    private void slow(int side, double thickness, DoubleUnaryOperator shape) {
        Wall wall = channel.walls.get(side);
        for (int j = 0; j < cut.cells; j++) {
            if (station.distance(side, j) < thickness) {
                double factor = shape.applyAsDouble(station.distance(side, j) / thickness);
                station.set(U, j, factor * station.get(U, j));
                station.set(W, j, factor * station.get(W, j));
                if (!wall.adiabatic) {
                    station.set(H, j, wall.enthalpy + factor * (station.get(H, j) - wall.enthalpy));
                }
            }
        }
    }

    /** Integrates normal momentum, about the flow's pressure as the mean. The passes settle the density. */
    private void balancePressure() {
        double[] p = new double[cut.cells];
        for (int pass = 0; pass < 20; pass++) {
            for (int j = 1; j < cut.cells; j++) {
                double density = 0.5 * (station.density(j - 1) + station.density(j));
                p[j] = p[j - 1] + cut.pressureRise(j, density, station.mean(U, j), station.mean(W, j));
            }
            double mean = station.areaMean(j -> p[j]);
            for (int j = 0; j < cut.cells; j++) {
                station.set(P, j, p[j] - mean);
            }
        }
    }
}
