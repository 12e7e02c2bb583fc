/** The innermost loops, each in vector form beside its scalar reference. For the Euler family only. */
@NullMarked
package org.kutta.euler.core.kernel;

import org.jspecify.annotations.NullMarked;
