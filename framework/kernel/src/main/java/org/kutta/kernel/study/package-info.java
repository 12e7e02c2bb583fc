/** Studies that analyse a case many times over: trim, error estimates, and the case as a driver's function. */
@NullMarked
package org.kutta.kernel.study;

import org.jspecify.annotations.NullMarked;
