/** The driver {@code optimizer.copes}: the six kinds of study of the COPES control program. */
@NullMarked
package org.kutta.optimizer.copes;

import org.jspecify.annotations.NullMarked;
