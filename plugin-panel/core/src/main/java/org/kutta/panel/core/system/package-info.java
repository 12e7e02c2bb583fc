/** The panel methods' use of the linear-solver service. For the panel family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.panel.core.system;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
