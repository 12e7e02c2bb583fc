/** What every propeller method does around its own aerodynamics: input, trim and results. For the propeller family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.propfan.core.method;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
