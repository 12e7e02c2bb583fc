/** The driver {@code optimizer.bobyqa}. */
@NullMarked
package org.kutta.optimizer.bobyqa;

import org.jspecify.annotations.NullMarked;
