/** The method {@code structures.section}, and the component that it analyses. */
@NullMarked
package org.kutta.structures.section;

import org.jspecify.annotations.NullMarked;
