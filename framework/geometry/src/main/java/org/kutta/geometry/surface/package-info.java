/**
 * The panel-network view. The whole vehicle is always meshed, with grid lines on y = 0 if it is symmetric, and then cut
 * in half.
 */
@NullMarked
package org.kutta.geometry.surface;

import org.jspecify.annotations.NullMarked;
