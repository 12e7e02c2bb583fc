/** The checks and results that the methods which solve panel networks share. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.panel.core.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
