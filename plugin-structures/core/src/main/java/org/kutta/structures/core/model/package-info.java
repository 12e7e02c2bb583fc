/** Turns the components of a case into loaded beams. For the structures family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.structures.core.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
