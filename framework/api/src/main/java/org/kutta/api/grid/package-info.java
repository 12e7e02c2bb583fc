/** Structured volume grids, and flows given at their points. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.grid;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
