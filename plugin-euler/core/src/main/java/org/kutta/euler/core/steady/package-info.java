/** A steady solve from start to result, whatever the mesh. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.euler.core.steady;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
