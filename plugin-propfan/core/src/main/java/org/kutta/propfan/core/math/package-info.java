/** Small numerical tools. For the propeller family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.propfan.core.math;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
