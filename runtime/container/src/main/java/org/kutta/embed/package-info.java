/** The entry point for other Java programs. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.embed;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
