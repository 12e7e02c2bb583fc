/** Writers of results: JSON, CSV and VTK. */
@NullMarked
package org.kutta.formats.results;

import org.jspecify.annotations.NullMarked;
