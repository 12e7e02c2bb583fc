/** Components as closed solids that overlap. */
@NullMarked
package org.kutta.geometry.solid;

import org.jspecify.annotations.NullMarked;
