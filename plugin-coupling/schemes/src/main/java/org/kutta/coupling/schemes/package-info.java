/** Schemes that converge a coupling loop x = G(x). The residual is r = G(x) − x. */
@NullMarked
package org.kutta.coupling.schemes;

import org.jspecify.annotations.NullMarked;
