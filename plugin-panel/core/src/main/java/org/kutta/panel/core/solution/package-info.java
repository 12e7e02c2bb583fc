/** The linear system for a singularity model, and the surface flow that its solution gives. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.panel.core.solution;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
