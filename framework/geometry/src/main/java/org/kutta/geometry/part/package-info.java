/** The component types of a case: their keys, and the checks that turn settings into shapes. */
@NullMarked
package org.kutta.geometry.part;

import org.jspecify.annotations.NullMarked;
