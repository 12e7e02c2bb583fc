/** Airfoil coordinate files. */
@NullMarked
package org.kutta.formats.airfoil;

import org.jspecify.annotations.NullMarked;
