/** The kernel's service, and its ties to the OSGi framework. It holds no physics and names no method. */
@NullMarked
package org.kutta.kernel;

import org.jspecify.annotations.NullMarked;
