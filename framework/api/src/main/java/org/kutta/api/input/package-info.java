/** What users write: the raw tree of a case, declared options, and their validated values. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
