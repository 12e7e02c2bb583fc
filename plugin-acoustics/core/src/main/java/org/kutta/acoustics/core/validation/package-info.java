/** Cases with known noise, for the validation and tests of both methods. For the acoustics family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.acoustics.core.validation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
