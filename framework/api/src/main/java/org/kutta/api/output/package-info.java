/** Writers of file formats. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.output;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
