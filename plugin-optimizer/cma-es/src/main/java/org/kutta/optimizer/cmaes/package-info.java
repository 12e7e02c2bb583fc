/** The driver {@code optimizer.cma-es}. */
@NullMarked
package org.kutta.optimizer.cmaes;

import org.jspecify.annotations.NullMarked;
