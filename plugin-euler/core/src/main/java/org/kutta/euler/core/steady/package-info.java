/** A steady solve from start to result, whatever the mesh. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.euler.core.steady;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
