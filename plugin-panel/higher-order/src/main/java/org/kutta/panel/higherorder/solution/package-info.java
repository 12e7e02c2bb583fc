/** The linear system for a singularity model, and the surface flow that its solution gives. */
@NullMarked
package org.kutta.panel.higherorder.solution;

import org.jspecify.annotations.NullMarked;
