/** The method {@code structures.flutter}. */
@NullMarked
package org.kutta.structures.flutter;

import org.jspecify.annotations.NullMarked;
