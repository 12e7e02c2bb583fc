/** The analysis of one point: its steps, the links between them, and their coupling loops. */
@NullMarked
package org.kutta.kernel.steps;

import org.jspecify.annotations.NullMarked;
