/** The method {@code propfan.lattice}. */
@NullMarked
package org.kutta.propfan.lattice;

import org.jspecify.annotations.NullMarked;
