/** The wake models. Their lengths are in tip radii and their speeds in tip speeds. */
@NullMarked
package org.kutta.propfan.core.wake;

import org.jspecify.annotations.NullMarked;
