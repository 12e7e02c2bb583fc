/** Boundary layers on strips of a surface, which flow solvers couple to by transpiration. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.layer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
