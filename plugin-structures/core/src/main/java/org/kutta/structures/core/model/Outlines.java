package org.kutta.structures.core.model;

import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Part;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.rotor.Sense;
import org.kutta.api.solver.RunContext;
import org.kutta.api.structure.WingSections;

/** The outer shapes of wings and blades, in one form. */
public final class Outlines {
    /** Sections thinner than this fraction of the chord are sheets. */
    private static final double SHEET = 0.002;

    private Outlines() {}

    /** Returns a propeller's blade or a wing's sides. A wing borrows the blade's geometry; its sense means nothing. */
    public static List<Blade> of(Part part, Geometry geometry, RunContext run) {
        if (part instanceof Propeller propeller) {
            return List.of(propeller.rotor().blade());
        }
        List<Blade> sides = run.view(geometry, new WingSections.Request()).cantilevers().stream()
                .filter(side -> side.part().equals(part.name()))
                .map(side -> new Blade(Sense.CLOCKWISE, side.stations()))
                .toList();
        if (sides.isEmpty()) {
            throw new InputException(
                    Diagnostic.error("A wing that closes on itself is no cantilever.", "Give it a free tip.")
                            .on(part.name()));
        }
        return sides;
    }

    /** Refuses a shape that is a sheet anywhere. */
    public static void requireThickness(Part part, Blade shape, String remedy) {
        if (shape.stations().stream().anyMatch(station -> station.thickness() < SHEET)) {
            throw new InputException(Diagnostic.error("Its sections have no thickness, and so no stiffness.", remedy)
                    .on(part.name()));
        }
    }
}
