/** Validation cases that every method for thin wings must pass. For the panel family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.panel.core.validation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
