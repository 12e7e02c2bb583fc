/** From a problem to the flow over its surface: roles, conditions and data, for the methods that solve panel networks. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.panel.core.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
