/** What a method implements, and what it is given. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.solver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
