/** The method {@code propfan.blade-element}. */
@NullMarked
package org.kutta.propfan.bladeelement;

import org.jspecify.annotations.NullMarked;
