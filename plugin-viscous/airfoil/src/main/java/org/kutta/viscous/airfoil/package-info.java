/** The Navier-Stokes equations about one airfoil, steady or in motion. */
@NullMarked
package org.kutta.viscous.airfoil;

import org.jspecify.annotations.NullMarked;
