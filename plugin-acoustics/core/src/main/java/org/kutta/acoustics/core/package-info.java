/** What the tone-noise methods share: sources, observers, levels and files. For the acoustics family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.acoustics.core;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
