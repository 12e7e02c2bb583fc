/** The conformance kit for bundle authors, and its JUnit extension. */
@Export
@Version("1.0.0")
@NullMarked
package org.kutta.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
