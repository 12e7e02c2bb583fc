/** The method {@code acoustics.farassat}: propeller tones in the time domain. */
@NullMarked
package org.kutta.acoustics.farassat;

import org.jspecify.annotations.NullMarked;
