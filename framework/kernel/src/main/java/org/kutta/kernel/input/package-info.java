/** From the text of a case to typed values: files, paths, units, declared options and sweeps. */
@NullMarked
package org.kutta.kernel.input;

import org.jspecify.annotations.NullMarked;
