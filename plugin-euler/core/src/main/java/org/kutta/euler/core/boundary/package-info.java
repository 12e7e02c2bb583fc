/** Boundary conditions. For the Euler family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.euler.core.boundary;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
