/** A solved panel flow as a {@link org.kutta.api.field.FlowField}, for other steps to sample. For the panel family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.panel.core.field;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
