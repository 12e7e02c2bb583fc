/** Small numerical tools that shapes and meshes share. */
@NullMarked
package org.kutta.geometry.math;

import org.jspecify.annotations.NullMarked;
