/** A geometrically exact rotating beam: its statics and its modes. For the structures family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.structures.core.beam;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
