/** What the tone-noise methods share: sources, observers, levels and files. For the acoustics family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.acoustics.core;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
