/** Loads, tables and fields from a solved flow. For the Euler family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.euler.core.output;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
