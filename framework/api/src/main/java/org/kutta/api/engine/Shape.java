package org.kutta.api.engine;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.Reference;
import org.kutta.api.geometry.SurfaceModel;
import org.osgi.annotation.versioning.ProviderType;

/** A geometry in a form that can be shown or converted. */
@ProviderType
public interface Shape {
    /** Returns the notes and warnings from reading it. */
    List<Diagnostic> diagnostics();

    /** A two-dimensional section. */
    record Section(Airfoil airfoil, List<Diagnostic> diagnostics) implements Shape {}

    /** A surface, with its reference quantities if it comes from a case. */
    record Surface(SurfaceModel model, Optional<Reference> reference, List<Diagnostic> diagnostics) implements Shape {}
}
