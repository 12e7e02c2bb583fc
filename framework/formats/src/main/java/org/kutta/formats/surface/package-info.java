/** Surface files: LaWGS, PLOT3D, STL, Cart3D TRI and legacy VTK. */
@NullMarked
package org.kutta.formats.surface;

import org.jspecify.annotations.NullMarked;
