/** The onset flow and linear compressibility, as all panel methods treat them. For the panel family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.panel.core.flow;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
