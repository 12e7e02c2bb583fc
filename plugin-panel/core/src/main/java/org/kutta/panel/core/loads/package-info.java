/** Forces, moments, derivatives and the tables that all panel methods report. For the panel family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.panel.core.loads;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
