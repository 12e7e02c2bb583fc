/** Relations of a calorically perfect gas. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.numerics.gas;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
