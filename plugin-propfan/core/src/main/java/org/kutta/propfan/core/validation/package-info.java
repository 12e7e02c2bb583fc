/** Validation cases that the propeller methods share. For the propeller family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.propfan.core.validation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
