/** What every propeller method does around its own aerodynamics: input, trim and results. For the propeller family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.propfan.core.method;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
