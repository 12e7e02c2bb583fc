/** Times Kutta beside its peers, in the same run on the same machine. */
@NullMarked
package org.kutta.benchmarks;

import org.jspecify.annotations.NullMarked;
