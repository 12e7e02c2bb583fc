/** The singularity model: panels, the splines that tie their strengths together, and the conditions that fix them. */
@NullMarked
package org.kutta.panel.higherorder.model;

import org.jspecify.annotations.NullMarked;
