/** Octrees, and their boxes cut exactly by surfaces, for methods that need no body-fitted grid. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.geometry.cut;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
