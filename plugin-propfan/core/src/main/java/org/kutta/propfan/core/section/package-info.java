/** The section data services: imported polars, a rotor file's constants, and models of airfoil families. */
@NullMarked
package org.kutta.propfan.core.section;

import org.jspecify.annotations.NullMarked;
