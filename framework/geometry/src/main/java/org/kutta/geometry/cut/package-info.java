/** Octrees, and their boxes cut exactly by surfaces, for methods that need no body-fitted grid. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.geometry.cut;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
