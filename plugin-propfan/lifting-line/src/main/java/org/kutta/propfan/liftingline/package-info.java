/** The method {@code propfan.lifting-line}. */
@NullMarked
package org.kutta.propfan.liftingline;

import org.jspecify.annotations.NullMarked;
