/** Integral boundary layers: the closure relations, their difference equations, and solvers that march or couple them. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.numerics.layer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
