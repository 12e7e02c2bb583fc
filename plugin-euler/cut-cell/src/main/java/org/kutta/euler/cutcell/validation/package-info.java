/** The full-size cases of the cut-cell Euler method. */
@NullMarked
package org.kutta.euler.cutcell.validation;

import org.jspecify.annotations.NullMarked;
