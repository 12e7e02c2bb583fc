/** The flow around a vehicle, as one step offers it to others. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.field;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
