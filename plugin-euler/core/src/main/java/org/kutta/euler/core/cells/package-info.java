/** Finite volumes of any shape, solved implicitly. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.euler.core.cells;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
