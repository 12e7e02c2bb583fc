/** The Euler equations on an octree that the vehicle cuts. */
@NullMarked
package org.kutta.euler.cutcell;

import org.jspecify.annotations.NullMarked;
