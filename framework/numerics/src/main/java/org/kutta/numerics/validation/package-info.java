/** Validation cases that methods of several families share. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.numerics.validation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
