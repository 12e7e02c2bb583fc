/** Leading-edge vortex flow by free vortex sheets (NASA CR-3279). */
@NullMarked
package org.kutta.panel.vortex;

import org.jspecify.annotations.NullMarked;
