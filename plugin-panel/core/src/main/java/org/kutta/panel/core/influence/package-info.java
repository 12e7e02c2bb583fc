/** Panels with linear sources and quadratic doublets, and the flow that they induce. For the panel family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.panel.core.influence;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
