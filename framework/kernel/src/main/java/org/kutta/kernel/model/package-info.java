/** Builds the method-independent parts of a problem from a case: geometry, boundaries, flow and references. */
@NullMarked
package org.kutta.kernel.model;

import org.jspecify.annotations.NullMarked;
