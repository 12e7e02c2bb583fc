/** The numerical fluxes. For the Euler family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.euler.core.flux;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
