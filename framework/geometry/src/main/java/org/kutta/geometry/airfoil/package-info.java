/** Airfoil sections as smooth functions, and the families that generate them from names. */
@NullMarked
package org.kutta.geometry.airfoil;

import org.jspecify.annotations.NullMarked;
