/** The method that evaluates expressions. */
@NullMarked
package org.kutta.formula;

import org.jspecify.annotations.NullMarked;
