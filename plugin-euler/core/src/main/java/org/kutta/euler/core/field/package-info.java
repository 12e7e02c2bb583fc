/** The flow between the surfaces: samples, cuts, streamlines and volume files. For the Euler family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.euler.core.field;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
