/** The method {@code structures.beam}. */
@NullMarked
package org.kutta.structures.beam;

import org.jspecify.annotations.NullMarked;
