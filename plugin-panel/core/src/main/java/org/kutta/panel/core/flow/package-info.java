/** The onset flow and linear compressibility, as all panel methods treat them. For the panel family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.panel.core.flow;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
