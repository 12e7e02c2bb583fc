/** Validation cases that the propeller methods share. For the propeller family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.propfan.core.validation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
