/** The singularity model: panels, the splines that tie their strengths together, and the conditions that fix them. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.panel.core.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
