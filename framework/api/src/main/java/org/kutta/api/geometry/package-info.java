/** Named, immutable components, and the views of them that methods ask for. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.geometry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
