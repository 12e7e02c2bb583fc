/** Validation cases that methods of several families share. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.numerics.validation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
