/** Problems with known optima, for the validation and tests of every optimizer. For the optimizer family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.optimizer.core.validation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
