/** Blades as strips, the flow that they meet, and the loads on them. For the propeller family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.propfan.core.blade;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
