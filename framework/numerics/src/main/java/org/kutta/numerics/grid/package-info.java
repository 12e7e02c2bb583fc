/** The topology of structured grids. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.numerics.grid;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
