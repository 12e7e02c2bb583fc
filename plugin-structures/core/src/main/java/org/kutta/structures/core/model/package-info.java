/** Turns the components of a case into loaded beams. For the structures family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.structures.core.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
