/** How the components of a whole vehicle meet, independent of any mesh. */
@NullMarked
package org.kutta.geometry.assembly;

import org.jspecify.annotations.NullMarked;
