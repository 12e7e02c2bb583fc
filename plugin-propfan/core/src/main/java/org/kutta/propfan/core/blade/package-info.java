/** Blades as strips, the flow that they meet, and the loads on them. For the propeller family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.propfan.core.blade;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
