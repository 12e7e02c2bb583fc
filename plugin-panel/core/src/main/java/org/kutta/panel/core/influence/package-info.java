/** Panels with linear sources and quadratic doublets, and the flow that they induce. For the panel family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.panel.core.influence;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
