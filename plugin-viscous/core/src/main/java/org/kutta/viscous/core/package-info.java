/** What the viscous field methods share: conformal coordinates, block solvers and wall layers. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.viscous.core;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
