/** Components as smooth shapes. Nothing here knows how a method divides them. */
@NullMarked
package org.kutta.geometry.shape;

import org.jspecify.annotations.NullMarked;
