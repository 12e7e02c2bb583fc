/** Full potential flow on Cartesian and cylindrical meshes that do not fit the body. */
@NullMarked
package org.kutta.transonic.inlet;

import org.jspecify.annotations.NullMarked;
