package org.kutta.viscous.duct;

import static org.kutta.viscous.duct.Station.H;
import static org.kutta.viscous.duct.Station.P;
import static org.kutta.viscous.duct.Station.U;
import static org.kutta.viscous.duct.Station.UNKNOWNS;
import static org.kutta.viscous.duct.Station.V;
import static org.kutta.viscous.duct.Station.W;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.viscous.duct.Station.Total;

/**
 * The thin-channel equations for one step, as finite volumes across the duct and backward differences along it.
 *
 * <p>A cell's rows are streamwise momentum, angular momentum, total enthalpy, normal momentum across its outer face, and
 * mass. The last cell has no normal momentum; the flow through the outer wall takes that row, and so fixes the pressure.
 * Mass times each carried quantity has been subtracted from its equation, which leaves the scheme conservative.
 */
final class Equations {
    private static final double TURBULENT_PRANDTL = 0.9;
    /** Reversed flow is convected forward at this fraction of its speed: the FLARE approximation. */
    private static final double FLARE = 0.2;
    /** The fraction of a step by which the blades' turning lags, so that the force stays finite at the trailing edge. */
    private static final double LAG = 0.02;

    private final Channel channel;
    private final Station now;
    private final Station last;
    private final Station before;
    private final Cut cut;
    private final int cells;
    private final double step;
    /** d/ds = c0 now + c1 last + c2 before. */
    private final double c0;

    private final double c1;
    private final double c2;
    private final @Nullable BladeRow row;
    /** With {@link #known}, a cell's streamwise convection and sources are inertia × φ − known. */
    private final double[] inertia;

    private final double[] known;
    private final double[] exitSlope;
    private final double[] density;
    private final double[] viscosity;
    private final double[] conductivity;

    /** Takes {@code before == last} for a step of first order. */
    Equations(Channel channel, Station now, Station last, Station before) {
        this.channel = channel;
        this.now = now;
        this.last = last;
        this.before = before;
        cut = now.cut;
        cells = cut.cells;
        step = cut.s - last.cut.s;
        double ratio = before.cut.s == last.cut.s ? 0 : step / (last.cut.s - before.cut.s);
        c1 = -(1 + ratio) / step;
        c2 = ratio * ratio / ((1 + ratio) * step);
        c0 = -c1 - c2;
        row = channel.blades.stream()
                .filter(blades -> blades.reach.holds(cut.s))
                .findFirst()
                .orElse(null);
        inertia = new double[cells];
        known = new double[UNKNOWNS * cells];
        exitSlope = new double[cells];
        density = new double[cells];
        viscosity = new double[cells + 1];
        conductivity = new double[cells + 1];
        for (int j = 0; j < cells; j++) {
            addHistory(j);
            exitSlope[j] = row != null && row.turns() ? row.exitSlope(cut.y[j] / cut.height()) : 0;
        }
        channel.slots.stream().filter(slot -> slot.reach().holds(cut.s)).forEach(this::addSlot);
        channel.rings().forEach(this::addRing);
    }

    /** Differencing the force that lies ahead, as the flow is differenced, gives the air exactly the blades' loads. */
    private double rate(Ring ring) {
        return c1 * (ring.ahead(last.cut.s) - ring.ahead(cut.s)) + c2 * (ring.ahead(before.cut.s) - ring.ahead(cut.s));
    }

    private void addRing(Ring ring) {
        double rate = rate(ring);
        double[] shares = rate == 0 ? new double[0] : ring.shares(channel.n, last::mass);
        for (int j = 0; j < shares.length; j++) {
            if (shares[j] > 0) {
                // The force across the coordinates does work too, where the stream crosses them.
                double angle = 0.5 * (cut.line.angle[j] + cut.line.angle[j + 1]);
                double slope = Math.max(-1, Math.min(1, last.across(j) / last.get(U, j)));
                known[UNKNOWNS * j + U] +=
                        rate * shares[j] * (ring.along(angle) + slope * ring.along(angle + Math.PI / 2));
                known[UNKNOWNS * j + W] += rate * shares[j] * ring.torque();
                known[UNKNOWNS * j + H] += rate * shares[j] * ring.power();
            }
        }
    }

    private void addHistory(int j) {
        double m1 = last.mass(j);
        double m2 = before.mass(j);
        boolean regular = m2 > 0 && m2 < 2 * m1;
        carry(
                j,
                regular ? -c1 * m1 : forward(m1) / step,
                last.get(U, j),
                last.cut.arm[j] * last.get(W, j),
                last.get(H, j));
        if (regular) {
            carry(j, -c2 * m2, before.get(U, j), before.cut.arm[j] * before.get(W, j), before.get(H, j));
        }
        known[UNKNOWNS * j + U] -= cut.area[j] * (c1 * last.get(P, j) + c2 * before.get(P, j));
        known[UNKNOWNS * j + V] = -c1 * m1 - c2 * m2;
    }

    private static double forward(double mass) {
        return Math.max(mass, -FLARE * mass);
    }

    private void addSlot(Slot slot) {
        double[] source = slot.source(cut);
        double speed = slot.speed(cut, now.stream, last.get(P, cut.cell(slot.side())));
        for (int j = 0; j < cells; j++) {
            carry(j, source[j], speed, 0, now.stream.enthalpyAt(slot.temperature()));
            known[UNKNOWNS * j + V] += source[j];
        }
    }

    /** Adds mass that enters a cell with a speed, an angular momentum and a total enthalpy. */
    private void carry(int j, double mass, double u, double moment, double enthalpy) {
        inertia[j] += mass;
        known[UNKNOWNS * j + U] += mass * u;
        known[UNKNOWNS * j + W] += mass * moment;
        known[UNKNOWNS * j + H] += mass * enthalpy;
    }

    /** Takes the faces' viscosity and conductivity from the present iterate. */
    void updateDiffusion() {
        for (int face = 0; face <= cells; face++) {
            double molecular = faceViscosity(face);
            double turbulent = faceMean(now.eddy, face);
            viscosity[face] = molecular + turbulent;
            conductivity[face] = molecular / now.stream.prandtl() + turbulent / TURBULENT_PRANDTL;
        }
    }

    private double faceViscosity(int face) {
        return now.stream.viscosityAt(
                0.5 * (now.enthalpy(Math.max(0, face - 1)) + now.enthalpy(Math.min(cells - 1, face))));
    }

    private double faceMean(double[] turbulent, int face) {
        return face == 0 || face == cells ? 0 : 0.5 * (turbulent[face - 1] + turbulent[face]);
    }

    void residual(double[] out) {
        for (int j = 0; j < cells; j++) {
            int at = UNKNOWNS * j;
            double u = now.get(U, j);
            double w = now.get(W, j);
            density[j] = now.density(j);
            out[at + U] = inertia[j] * u
                    - known[at + U]
                    + cut.area[j] * (c0 * now.get(P, j) - density[j] * w * w * cut.flare[j]);
            out[at + W] = inertia[j] * cut.arm[j] * w - known[at + W];
            out[at + H] = inertia[j] * now.get(H, j) - known[at + H];
            out[at + V] = c0 * density[j] * u * cut.area[j] - known[at + V] + now.get(V, j) - crossFlow(j);
            if (row != null) {
                addBlades(row, j, out);
            }
        }
        for (int face = 1; face < cells; face++) {
            addFace(face, out);
        }
        out[UNKNOWNS * (cells - 1) + P] = now.get(V, cells - 1) + inflow(1);
        addWall(0, out);
        addWall(1, out);
    }

    private double crossFlow(int face) {
        return face == 0 ? inflow(0) : now.get(V, face - 1);
    }

    /** Returns the mass that enters through a wall, per unit of s. */
    private double inflow(int side) {
        int j = cut.cell(side);
        return cut.isWall[side]
                ? cut.faceArea(cut.face(side)) * channel.walls.get(side).inflow(cut.s, now.get(P, j), now.enthalpy(j))
                : 0;
    }

    /** The stresses are τ_ns = μ ∂(u/h)/∂n and τ_nφ = μ (r/h) ∂(w/r)/∂n. */
    private void addFace(int face, double[] out) {
        int a = face - 1;
        int inner = UNKNOWNS * a;
        int outer = inner + UNKNOWNS;
        double flow = now.get(V, a);
        double u = now.mean(U, face);
        double w = now.mean(W, face);
        double h = cut.line.metric[face];
        double arm = cut.faceArm[face];
        double diffusion = viscosity[face] * cut.conductance(face);
        double conduction = conductivity[face] * cut.conductance(face);
        double drag = diffusion * h * (now.get(U, face) / cut.h[face] - now.get(U, a) / cut.h[a]);
        double twist = diffusion * arm * (now.get(W, face) / cut.arm[face] - now.get(W, a) / cut.arm[a]);
        double energy = conduction * (now.enthalpy(face) - now.enthalpy(a)) + u * drag + w * twist;
        double turning = 0.5 * flow * u * cut.bend[face];
        out[inner + U] += turning - drag * h / cut.h[a];
        out[outer + U] += turning + drag * h / cut.h[face];
        out[inner + W] -= arm * twist;
        out[outer + W] += arm * twist;
        out[inner + H] -= energy;
        out[outer + H] += energy;
        convect(out, inner + U, flow, diffusion, now.jump(U, face));
        convect(out, inner + W, flow, diffusion, cut.arm[face] * now.get(W, face) - cut.arm[a] * now.get(W, a));
        convect(out, inner + H, flow, conduction, now.jump(H, face));
        out[inner + P] = now.jump(P, face) - cut.pressureRise(face, 0.5 * (density[a] + density[face]), u, w);
    }

    private static void convect(double[] out, int inner, double flow, double diffusion, double jump) {
        double added = upwinding(flow, diffusion);
        out[inner] += (0.5 * flow - added) * jump;
        out[inner + UNKNOWNS] += (0.5 * flow + added) * jump;
    }

    /** Convection is central, with just the diffusion that keeps the cell's Péclet number at 2 or less. */
    private static double upwinding(double flow, double diffusion) {
        return Math.max(0, 0.5 * Math.abs(flow) - diffusion);
    }

    private void addWall(int side, double[] out) {
        if (!cut.isWall[side]) {
            return;
        }
        int j = cut.cell(side);
        int face = cut.face(side);
        Wall wall = channel.walls.get(side);
        double inflow = inflow(side);
        double diffusion = viscosity[face] * cut.conductance(face);
        double stretch = cut.line.metric[face] / cut.h[j];
        double reach = cut.faceArm[face] / cut.arm[j];
        // Gas that is drawn off leaves with the state of the wall's cell.
        double blown = Math.max(0, inflow);
        double conduction = wall.adiabatic ? 0 : conductivity[face] * cut.conductance(face);
        out[UNKNOWNS * j + U] += (diffusion * stretch * stretch + blown) * now.get(U, j);
        out[UNKNOWNS * j + W] += (diffusion * reach * reach * reach + blown) * cut.arm[j] * now.get(W, j);
        out[UNKNOWNS * j + H] += (conduction + blown) * (now.get(H, j) - wall.enthalpy);
    }

    /** The turning force is normal to the relative velocity, so it loses nothing; the loss is a streamwise drag. */
    private void addBlades(BladeRow blades, int j, double[] out) {
        double u = now.get(U, j);
        double relative = now.get(W, j) - blades.rotation * cut.arm[j];
        double turning = turning(blades, j);
        double drag = blades.loss * 0.5 * (u * Math.abs(u) + relative * relative) / blades.reach.length();
        double mass = density[j] * cut.area[j];
        out[UNKNOWNS * j + U] += mass * (turning * relative / cut.arm[j] + drag);
        out[UNKNOWNS * j + W] -= mass * u * turning;
        out[UNKNOWNS * j + H] -= mass * u * turning * blades.rotation;
    }

    /** Returns the d(rw)/ds that spreads the turning still to be done evenly over the rest of the chord. */
    private double turning(BladeRow blades, int j) {
        if (!blades.turns() || now.get(U, j) <= 0) {
            return 0;
        }
        double wanted = blades.rotation * cut.arm[j] + now.get(U, j) * exitSlope[j];
        return cut.arm[j] * (wanted - now.get(W, j)) / (Math.max(0, blades.reach.to() - cut.s) + LAG * step);
    }

    /** Takes the turbulence model one iteration further. */
    void updateTurbulence(TurbulenceModel model) {
        List<TurbulenceModel.Balance> balances = model.balances(now, now.turbulence, now.eddy);
        Arrays.setAll(now.turbulence, unknown -> transport(unknown, balances.get(unknown)));
        model.improve(now, now.turbulence, now.eddy);
    }

    /** Carries a turbulence model's unknown. It is of first order along the duct, which keeps it positive. */
    private double[] transport(int unknown, TurbulenceModel.Balance balance) {
        double[] below = new double[cells];
        double[] diagonal = new double[cells];
        double[] above = new double[cells];
        double[] values = new double[cells];
        for (int j = 0; j < cells; j++) {
            double carried = forward(last.mass(j)) / step;
            double volume = cut.area[j] * cut.h[j];
            diagonal[j] = carried + volume * balance.sink()[j];
            values[j] = carried * last.turbulence[unknown][j] + volume * balance.source()[j];
        }
        for (int face = 0; face <= cells; face++) {
            double diffusion = (balance.molecular() * faceViscosity(face) + faceMean(balance.diffusivity(), face))
                    * cut.conductance(face);
            if (face > 0 && face < cells) {
                double flow = crossFlow(face);
                diffusion += upwinding(flow, diffusion);
                above[face - 1] = 0.5 * flow - diffusion;
                below[face] = -0.5 * flow - diffusion;
                diagonal[face - 1] -= above[face - 1];
                diagonal[face] -= below[face];
            } else if (cut.isWall[face / cells]) {
                diagonal[cut.cell(face / cells)] += diffusion;
                values[cut.cell(face / cells)] += diffusion * balance.atWalls()[face / cells];
            }
        }
        SmallSystem.solveTridiagonal(below, diagonal, above, values, cells);
        Arrays.setAll(values, j -> Math.max(values[j], Double.MIN_NORMAL));
        return values;
    }

    /** Advances the sums along the duct by the same differences as the flow, so that they balance its fluxes. */
    void accumulate() {
        double heat = 0;
        double force = 0;
        double friction = 0;
        for (int side = 0; side < 2; side++) {
            int face = cut.face(side);
            double angle = cut.line.angle[face];
            heat += cut.faceArea(face) * now.heatFlux(side, channel.walls.get(side));
            force += cut.faceArea(face) * (1 - 2 * side) * now.get(P, cut.cell(side)) * Math.sin(angle);
            friction += cut.faceArea(face) * now.wallStress(side) * Math.cos(angle);
        }
        BladeRow blades = row;
        double power = blades == null ? 0 : blades.rotation * now.sum(j -> now.mass(j) * turning(blades, j));
        advance(
                Total.POWER,
                power
                        + channel.rings().stream()
                                .mapToDouble(ring -> rate(ring) * ring.power())
                                .sum());
        advance(Total.SIDE_MOMENTUM, channel.controlFace > 0 ? momentumThrough(channel.controlFace) : 0);
        advance(Total.HEAT, heat);
        advance(Total.FORCE, force + friction);
        advance(Total.FRICTION, friction);
        advance(Total.BLEED, -inflow(0) - inflow(1));
        double length = step * cut.h[cut.cell(now.wallStress(0) < 0 ? 0 : 1)];
        now.setTotal(Total.SEPARATED, last.total(Total.SEPARATED) + (now.isSeparated() ? length : 0));
    }

    /** Returns the flux of axial momentum out through a face. The march's pressure includes the dynamic pressure across it. */
    private double momentumThrough(int face) {
        double angle = cut.line.angle[face];
        double flow = crossFlow(face);
        double across = flow / (0.5 * (density[face - 1] + density[face]) * cut.faceArea(face));
        return flow * now.mean(U, face) * Math.cos(angle)
                - (now.mean(P, face) * cut.faceArea(face) + 0.5 * flow * across) * Math.sin(angle);
    }

    private void advance(Total total, double rate) {
        now.setTotal(total, (rate - c1 * last.total(total) - c2 * before.total(total)) / c0);
    }
}
