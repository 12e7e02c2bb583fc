/** Inverse design by direct iterative surface curvature. */
@NullMarked
package org.kutta.optimizer.disc;

import org.jspecify.annotations.NullMarked;
