/** The hot loops, beside what the machine can do. */
@NullMarked
package org.kutta.benchmarks.kernel;

import org.jspecify.annotations.NullMarked;
