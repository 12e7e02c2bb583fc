/** The full-size cases of the embedded Euler method. */
@NullMarked
package org.kutta.euler.embedded.validation;

import org.jspecify.annotations.NullMarked;
