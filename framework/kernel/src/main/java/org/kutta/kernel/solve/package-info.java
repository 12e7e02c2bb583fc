/** One problem by one method: its validation, its share of cores and memory, and its place in the run store. */
@NullMarked
package org.kutta.kernel.solve;

import org.jspecify.annotations.NullMarked;
