/** The life of a run: choosing and checking a method for each point, solving, and gathering the record. */
@NullMarked
package org.kutta.kernel.run;

import org.jspecify.annotations.NullMarked;
