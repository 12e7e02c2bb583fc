/** Large sparse systems in single precision, as the steps of Newton's method need them. */
@NullMarked
package org.kutta.transonic.adaptive.sparse;

import org.jspecify.annotations.NullMarked;
