/** Cells, faces and their coarser levels, laid out for fast sweeps. For the Euler family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.euler.core.mesh;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
