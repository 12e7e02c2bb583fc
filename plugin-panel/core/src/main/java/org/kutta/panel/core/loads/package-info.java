/** Forces, moments, derivatives and the tables that all panel methods report. For the panel family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.panel.core.loads;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
