/** How networks and triangles join, and what is wrong with those that do not. */
@NullMarked
package org.kutta.panel.higherorder.topology;

import org.jspecify.annotations.NullMarked;
