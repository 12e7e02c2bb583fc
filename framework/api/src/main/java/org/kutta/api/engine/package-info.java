/** The kernel's front door, for commands, servers and embedding programs. Methods have no use for it. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
