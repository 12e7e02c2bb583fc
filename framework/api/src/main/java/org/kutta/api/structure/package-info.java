/**
 * What wings and beams exchange: a wing's sections, the air loads on its surface, and its deflection.
 *
 * <p>Wings are in vehicle axes, and blades in the frame of {@link org.kutta.api.rotor}. Units are SI and radians.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.structure;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
