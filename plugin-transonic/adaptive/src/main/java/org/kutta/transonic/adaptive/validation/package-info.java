/** The validation cases of the adaptive method. */
@NullMarked
package org.kutta.transonic.adaptive.validation;

import org.jspecify.annotations.NullMarked;
