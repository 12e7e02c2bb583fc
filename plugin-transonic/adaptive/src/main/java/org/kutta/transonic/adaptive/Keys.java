package org.kutta.transonic.adaptive;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.layer.BoundaryLayer;
import org.kutta.api.layer.LayerConditions;
import org.kutta.api.result.Quantity;
import org.kutta.numerics.loads.PlaneCuts;
import org.kutta.numerics.loads.SpanTables;
import org.kutta.transonic.core.SurfaceCuts;
import org.kutta.transonic.core.WallFlow;

/** The options and values of the method. */
final class Keys {
    static final String CELLS = "cells";
    static final String ADAPT = "adapt";
    static final String GRIDS = "grids";
    static final String GRID = "grid";
    static final String FAR_FIELD = "farField";
    static final String ASPECT = "aspect";
    static final String ORIGIN = "origin";
    static final String ROTATION = "rotation";
    static final String GRID_ONLY = "gridOnly";
    static final String LINEAR = "linear";
    static final String BIASING = "biasing";
    static final String SYMMETRY = "symmetry";
    static final String TOLERANCE = "tolerance";
    static final String MOST_STEPS = "maxSteps";
    static final String INTERACTION = "interaction";
    static final String RESTART = "restart";
    static final String SAVE_RESTART = "saveRestart";
    static final String POINTS = "points";
    static final String VTK = "vtk";

    /** The elements of a half model at medium resolution, and the most that may be asked for. */
    static final int USUAL_CELLS = 100_000;

    static final int MOST_CELLS = 5_000_000;

    static final Quantity ELEMENTS = Quantity.of("elements", "", "Finite elements in the last grid");
    static final Quantity FRICTION = Quantity.wind("CDf", "Friction drag coefficient");
    static final Quantity THRUST = Quantity.of("thrust", "N", "Forward force on fan faces and exhausts");
    static final Quantity MASS_FLOW = Quantity.of("massFlow", "kg/s", "Greatest flow through a fan face or exhaust");
    static final Quantity LEAK =
            Quantity.of("leak", "", "Greatest area that an element leaves unclosed, over its box's side");
    static final Quantity VOLUME = Quantity.of("volume", "m3", "Of the vehicle, as the grid cuts it out");
    static final Quantity WETTED_AREA = Quantity.of("wettedArea", "m2", "Of the vehicle, as the grid cuts it out");
    static final Quantity JETS = Quantity.of("jets", "", "Streams from bases and exhausts that their wakes seal off");

    enum Biasing {
        FLUX,
        DENSITY
    }

    private static final List<Option> GRID_KEYS = List.of(
            Option.number(FAR_FIELD, Dimension.NONE, "How far the box reaches, in sizes of the vehicle.")
                    .within(Range.closed(2, 128))
                    .orElse(16),
            Option.vector(
                    ASPECT,
                    Dimension.NONE,
                    "The proportions of every cell; by default [1, 1.5, 1] if there is a wing."),
            Option.vector(ORIGIN, Dimension.LENGTH, "A corner of cells of every size, which is then a power of two."),
            Option.vector(
                    ROTATION, Dimension.NONE, "With gridOnly: turns the vehicle about x, y and then z, in degrees."));

    private Keys() {}

    static List<Quantity> values() {
        return Stream.concat(
                        WallFlow.VALUES.stream(),
                        Stream.of(FRICTION, THRUST, MASS_FLOW, ELEMENTS, LEAK, VOLUME, WETTED_AREA, JETS))
                .toList();
    }

    static Option[] options() {
        return new Option[] {
            Resolution.OPTION,
            Option.integer(CELLS, "The elements of the last grid, in place of what the resolution gives.")
                    .within(Range.closed(2000, MOST_CELLS)),
            Option.flag(ADAPT, true, "Whether the flow decides where the cells go, or the surface alone."),
            Option.integer(
                            GRIDS,
                            "How many grids are solved in turn; by default each has up to 2.2 times the cells of the last.")
                    .within(Range.closed(1, 12)),
            Regions.OPTION,
            Option.group(GRID, GRID_KEYS, "The octree's box."),
            Option.flag(GRID_ONLY, false, "Makes and checks a grid from the surface, and solves nothing."),
            Option.flag(LINEAR, false, "Solves the Prandtl-Glauert equation."),
            Option.choice(BIASING, Biasing.FLUX, "What is taken from upstream in supersonic flow."),
            Option.flag(SYMMETRY, true, "Solves one half where the flow allows it."),
            Option.number(TOLERANCE, Dimension.NONE, "The residual to reach, over that of the undisturbed stream.")
                    .within(Range.closed(1e-9, 1e-2))
                    .orElse(1e-4),
            Option.integer(MOST_STEPS, "The most Newton steps in one stage on one grid.")
                    .within(Range.closed(1, 1000))
                    .orElse(40),
            BoundaryLayer.VISCOUS,
            BoundaryLayer.OPTION,
            LayerConditions.TRANSITION,
            Option.flag(INTERACTION, true, "Whether the boundary layer acts on the flow, or only gives drag."),
            Option.file(
                    RESTART,
                    "A restart file whose grid and flow to start from; it may be of another flight condition."),
            Option.flag(SAVE_RESTART, false, "Writes restart.bin."),
            SpanTables.SECTIONS,
            SurfaceCuts.OPTION,
            PlaneCuts.OPTION,
            Option.table(POINTS, 3, Dimension.LENGTH, "Points at which the flow is listed."),
            Option.flag(
                    VTK,
                    false,
                    "Writes the cells near the vehicle, with their flow and error indicator, as volume.vtk.")
        };
    }

    static Settings grid(Settings options) {
        return options.has(GRID) ? options.group(GRID) : Settings.of(GRID_KEYS, Map.of());
    }

    /** Returns the budget of the last grid. A whole model has twice that of a half. */
    static double cells(Settings options, boolean half) {
        return options.has(CELLS)
                ? options.integer(CELLS)
                : (half ? 1 : 2) * USUAL_CELLS * Math.pow(Resolution.of(options).refinement(), 3);
    }
}
