/** Drivers, such as optimizers, which see a case as a function from inputs to values. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
