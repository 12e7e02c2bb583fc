/** Readers of propeller blades and of section polars. */
@NullMarked
package org.kutta.formats.propeller;

import org.jspecify.annotations.NullMarked;
