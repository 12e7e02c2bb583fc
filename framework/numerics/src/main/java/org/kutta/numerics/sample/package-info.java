/** Ways to spread the points of a sweep through a box. */
@NullMarked
package org.kutta.numerics.sample;

import org.jspecify.annotations.NullMarked;
