/** The full-size cases of the DISC method. */
@NullMarked
package org.kutta.optimizer.disc.validation;

import org.jspecify.annotations.NullMarked;
