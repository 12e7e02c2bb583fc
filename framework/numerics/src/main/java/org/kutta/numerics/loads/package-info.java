/** Forces and moments, and the values, tables and meshes in which methods report them. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.numerics.loads;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
