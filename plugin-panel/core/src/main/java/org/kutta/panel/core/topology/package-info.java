/** How networks and triangles join, and what is wrong with those that do not. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.panel.core.topology;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
