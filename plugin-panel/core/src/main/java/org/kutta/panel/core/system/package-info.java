/** The panel methods' use of the linear-solver service. For the panel family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.panel.core.system;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
