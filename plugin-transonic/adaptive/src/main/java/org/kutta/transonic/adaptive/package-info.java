/** Full potential flow by finite elements on an adaptive octree with cut cells. */
@NullMarked
package org.kutta.transonic.adaptive;

import org.jspecify.annotations.NullMarked;
