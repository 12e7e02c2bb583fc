package org.kutta.panel.higherorder.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.panel.core.influence.Element;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.influence.Frame;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.higherorder.topology.Abutments;
import org.kutta.panel.higherorder.topology.Layout;
import org.kutta.panel.higherorder.topology.Segment;

/**
 * One network's parameters, control points and panels (NASA CR-3079 and CR-3252).
 *
 * <p>A wall or sheet has a doublet parameter at each panel centre, at the middle of each boundary segment, and wherever
 * its boundary spline breaks. A wake has them along its first row only, and a carry-over wake has one. A base's doublet
 * is known, and its source is the unknown.
 */
final class NetworkSpline {
    /** How far a boundary parameter's control point is drawn into its panel, in half panels. */
    private static final double WITHDRAWN = 0.2;

    private static final int NO_PARAMETER = -1;

    private final SingularityModel model;
    private final Network network;
    private final Abutments abutments;
    private final Owner owner;
    private final double normalFlow;
    private final boolean inSymmetryPlane;
    private final NodeGrid grid;
    private final Form[] values;
    private final int[] parameterAt;
    private final int firstStrength;
    private final int panelRows;
    private final Panel[] panels;

    NetworkSpline(
            SingularityModel model, Layout layout, Network network, EdgeBreaks breaks, Bases bases, double normalFlow) {
        this.model = model;
        this.network = network;
        this.normalFlow = normalFlow;
        abutments = layout.abutments();
        owner = Owner.of(network);
        inSymmetryPlane = model.mirrored() && network.liesInSymmetryPlane();
        PointGrid stretched = network.grid().map(model.rule()::stretch);
        grid = new NodeGrid(stretched);
        values = new Form[grid.size()];
        Arrays.fill(values, Form.ZERO);
        parameterAt = new int[grid.size()];
        Arrays.fill(parameterAt, NO_PARAMETER);
        firstStrength = model.strengths().size();
        panelRows = stretched.rows() - 1;
        panels = new Panel[stretched.panels()];
        Arrays.setAll(panels, k -> Layout.panel(stretched, k % panelRows, k / panelRows));
        switch (network.role()) {
            case WALL, SHEET -> defineSurface(breaks);
            case WAKE, BASE_WAKE -> defineWake(breaks);
            case CARRY_OVER ->
                Arrays.fill(
                        values,
                        Form.of(addParameter(
                                0, abutments.side(network, 0).get(0).size())));
            case BASE -> Arrays.setAll(values, node -> bases.doublet(network, grid.point(node)));
        }
        Arrays.stream(values).forEach(model::addStrength);

        addPatches();
    }

    /** Returns the doublet along a segment: the parabola through its three nodes. */
    Form doublet(Segment segment, double t) {
        NodeGrid.Line side = grid.side(segment.side(), 0);
        int first = 2 * segment.index();
        return values[side.node(first)]
                .times((1 - t) * (1 - 2 * t))
                .plus(4 * t * (1 - t), values[side.node(first + 1)])
                .plus(t * (2 * t - 1), values[side.node(first + 2)]);
    }

    /** Returns the variable at a segment's start (0), middle (1) or end (2), if there is a parameter there. */
    OptionalInt parameter(Segment segment, int position) {
        int variable = parameterAt[grid.side(segment.side(), 0).node(2 * segment.index() + position)];
        return variable == NO_PARAMETER ? OptionalInt.empty() : OptionalInt.of(variable);
    }

    private int panelAt(int centre) {
        return centre / grid.rows / 2 * panelRows + centre % grid.rows / 2;
    }

    private int centreOf(int panel) {
        return grid.node(2 * (panel % panelRows) + 1, 2 * (panel / panelRows) + 1);
    }

    private void defineSurface(EdgeBreaks breaks) {
        for (int k = 0; k < panels.length; k++) {
            int centre = centreOf(k);
            addParameter(centre, 0);
            addControlPoint(centre, grid.point(centre), panels[k].frame().normal(), k);
        }
        for (int side = 0; side < 4; side++) {
            defineEdge(side, breaks);
            for (Segment segment : abutments.side(network, side)) {
                addControlPoints(segment);
            }
        }
        new Interpolation(grid, values).fillInterior();
    }

    private void defineWake(EdgeBreaks breaks) {
        defineEdge(Segment.FIRST_ROW, breaks);
        Arrays.setAll(values, node -> values[node - node % grid.rows]);
    }

    private void defineEdge(int side, EdgeBreaks breaks) {
        NodeGrid.Line line = grid.side(side, 0);
        int lastBreak = 0;
        for (Segment segment : abutments.side(network, side)) {
            int end = 2 * segment.index() + 2;
            if (end == 2) {
                addParameter(line.node(0), segment.size());
            }
            addParameter(line.node(end - 1), segment.size());
            if (breaks.at(network, side, end / 2)) {
                addParameter(line.node(end), segment.size());
                new Interpolation(grid, values)
                        .fillEdge(new NodeGrid.Line(line.node(lastBreak), line.stride(), end - lastBreak + 1));
                lastBreak = end;
            }
        }
    }

    private int addParameter(int node, double size) {
        if (parameterAt[node] == NO_PARAMETER) {
            Vec3 place = model.rule().shrink(grid.point(node));
            int variable = model.add(new Parameter(place, WITHDRAWN * size, owner, new ArrayList<>()));
            parameterAt[node] = variable;
            values[node] = Form.of(variable);
            if (inSymmetryPlane) { // its image is itself with the normal reversed
                model.add(new Constraint(values[node], values[node], List.of(variable)));
            }
        }
        return parameterAt[node];
    }

    /** Gives a segment's middle a control point on the panel's parallelogram, and its ends one on a corner triangle. */
    private void addControlPoints(Segment segment) {
        NodeGrid.Line edge = grid.side(segment.side(), 0);
        NodeGrid.Line inner = grid.side(segment.side(), 1);
        int middle = 2 * segment.index() + 1;
        int panel = panelAt(inner.node(middle));
        Vec3 onEdge = grid.point(edge.node(middle));
        addControlPoint(
                edge.node(middle),
                onEdge.towards(grid.point(inner.node(middle)), WITHDRAWN),
                panels[panel].frame().normal(),
                panel);
        for (int step = -1; step <= 1; step += 2) {
            int node = edge.node(middle + step);
            boolean nextSideHasIt = middle + step == edge.count() - 1;
            Vec3 along = onEdge.minus(grid.point(node));
            Vec3 inward = grid.point(inner.node(middle + step)).minus(grid.point(node));
            Vec3 normal = along.cross(inward).times(-step);
            if (parameterAt[node] != NO_PARAMETER
                    && !nextSideHasIt
                    && normal.dot(panels[panel].frame().normal()) > 1e-3 * panels[panel].area()) {
                addControlPoint(node, grid.point(node).plus(WITHDRAWN, along.plus(inward)), normal.unit(), panel);
            }
        }
    }

    private void addControlPoint(int node, Vec3 point, Vec3 normal, int panel) {
        int strength = firstStrength + node;
        // A velocity is a potential over a length; the weight brings both kinds of equation to one size.
        ControlPoint control = owner.encloses()
                ? ControlPoint.inside(point, 1, strength, owner)
                : new ControlPoint(
                        point,
                        normal,
                        Flows.normalVelocity(model.rule(), point, normal, normalFlow),
                        panels[panel].width(),
                        strength,
                        owner);
        model.parameter(parameterAt[node]).controlPoints().add(control);
    }

    private void addPatches() {
        SourceSpline sources = new SourceSpline(panels, owner.encloses() ? meanSources() : new Form[0], panelRows);
        List<Segment> lastRow = abutments.side(network, Segment.LAST_ROW);
        for (int k = 0; k < panels.length; k++) {
            int row = k % panelRows;
            int column = k / panelRows;
            if (Layout.hasArea(panels[k])) {
                int[] doublet = new int[9];
                Arrays.setAll(doublet, node -> firstStrength + grid.node(2 * row + node / 3, 2 * column + node % 3));
                int[] source = new int[owner.encloses() ? Panel.SOURCE_TERMS : 0];
                if (owner.encloses()) {
                    List<Form> terms = sources.terms(k);
                    Arrays.setAll(source, term -> model.addStrength(terms.get(term)));
                }
                boolean endsWake = network.role().isWake()
                        && row == panelRows - 1
                        && lastRow.get(lastRow.size() - 1 - column).partners().isEmpty();
                model.add(new Patch(
                        new Element(panels[k], doublet, source, owner.encloses(), inSymmetryPlane),
                        Layout.panel(network.grid(), row, column),
                        owner,
                        network.role() == Network.Role.WAKE && row == 0,
                        endsWake));
            }
        }
    }

    private Form[] meanSources() {
        Form[] means = new Form[panels.length];
        for (int k = 0; k < panels.length; k++) {
            Frame frame = panels[k].frame();
            if (network.role() == Network.Role.BASE) {
                Vec3 centre = grid.point(centreOf(k));
                ControlPoint control = ControlPoint.inside(centre, 1, firstStrength + centreOf(k), owner);
                // The parameter is σ times a length, so that it has the size of a potential.
                means[k] = Form.of(model.add(new Parameter(model.rule().shrink(centre), 0, owner, List.of(control))))
                        .times(1 / panels[k].width());
            } else {
                means[k] = Flows.normalVelocity(model.rule(), frame.origin(), frame.normal(), normalFlow);
            }
        }
        return means;
    }
}
