/** Sends a run's analyses to workers as data, and answers them there. */
@NullMarked
package org.kutta.kernel.remote;

import org.jspecify.annotations.NullMarked;
