/** The driver {@code optimizer.conmin}. */
@NullMarked
package org.kutta.optimizer.conmin;

import org.jspecify.annotations.NullMarked;
