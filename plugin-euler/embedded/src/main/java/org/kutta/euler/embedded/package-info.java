/** The Euler equations on a body-fitted grid round one nacelle, within a solution for the whole aircraft. */
@NullMarked
package org.kutta.euler.embedded;

import org.jspecify.annotations.NullMarked;
