/** Problems with known optima, for the validation and tests of every optimizer. For the optimizer family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.optimizer.core.validation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
