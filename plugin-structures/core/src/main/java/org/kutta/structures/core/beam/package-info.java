/** A geometrically exact rotating beam: its statics and its modes. For the structures family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.structures.core.beam;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
