/** Relations of a calorically perfect gas. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.numerics.gas;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
