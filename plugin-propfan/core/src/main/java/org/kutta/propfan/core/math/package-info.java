/** Small numerical tools. For the propeller family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.propfan.core.math;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
