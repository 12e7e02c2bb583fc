/** Vocabulary that every other contract uses: vectors, diagnostics and service identity. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
