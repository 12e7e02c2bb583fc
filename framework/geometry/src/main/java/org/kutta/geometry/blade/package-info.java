/** Propeller blades: sections stacked on a space curve. */
@NullMarked
package org.kutta.geometry.blade;

import org.jspecify.annotations.NullMarked;
