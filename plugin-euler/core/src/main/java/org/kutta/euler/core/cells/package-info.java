/** Finite volumes of any shape, solved implicitly. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.euler.core.cells;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
