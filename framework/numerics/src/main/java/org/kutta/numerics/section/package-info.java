/** What the two-dimensional methods share: outlines, loads, reports and computed polars. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.numerics.section;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
