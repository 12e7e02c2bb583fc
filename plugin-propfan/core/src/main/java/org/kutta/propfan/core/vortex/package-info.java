/** Blades as bound vortices with helical trailers, solved by the law of Biot and Savart. For the propeller family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.propfan.core.vortex;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
