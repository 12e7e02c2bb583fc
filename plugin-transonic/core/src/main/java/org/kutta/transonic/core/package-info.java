/** What the transonic methods share. For the transonic family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.transonic.core;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
