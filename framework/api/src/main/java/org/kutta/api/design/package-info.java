/** How an inverse-design method steers a flow solver. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.design;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
