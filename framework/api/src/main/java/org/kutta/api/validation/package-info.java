/** The evidence that a bundle ships for its methods, run by {@code kutta validate}. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.validation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
