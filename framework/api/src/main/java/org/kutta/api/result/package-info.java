/** What a method returns. Results hold contract types only, so they outlive the bundle that made them. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.api.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
