/** Finite-element analysis of cross-sections. For the structures family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.structures.core.section;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
