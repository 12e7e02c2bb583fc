/**
 * The method {@code panel.lattice}: a compressible vortex lattice. It is also the model of a method bundle; start at
 * {@link org.kutta.panel.lattice.LatticeSolver}.
 */
@NullMarked
package org.kutta.panel.lattice;

import org.jspecify.annotations.NullMarked;
