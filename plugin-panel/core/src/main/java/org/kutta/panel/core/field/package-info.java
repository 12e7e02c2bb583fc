/** A solved panel flow as a {@link org.kutta.api.field.FlowField}, for other steps to sample. For the panel family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.panel.core.field;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
