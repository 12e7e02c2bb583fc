/** The method {@code acoustics.hanson}: far-field propeller tones in the frequency domain. */
@NullMarked
package org.kutta.acoustics.hanson;

import org.jspecify.annotations.NullMarked;
