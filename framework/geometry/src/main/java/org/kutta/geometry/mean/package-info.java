/** The mean-surface view. */
@NullMarked
package org.kutta.geometry.mean;

import org.jspecify.annotations.NullMarked;
