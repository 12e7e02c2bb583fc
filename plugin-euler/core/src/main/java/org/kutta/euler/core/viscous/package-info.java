/** The strip boundary layer, coupled by transpiration. For the Euler family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.euler.core.viscous;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
