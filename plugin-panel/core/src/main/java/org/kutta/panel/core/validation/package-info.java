/** Validation cases that every method for thin wings must pass. For the panel family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.panel.core.validation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
