/** Puts results on disk, whole or not at all, without harm to the user's own files. */
@NullMarked
package org.kutta.kernel.output;

import org.jspecify.annotations.NullMarked;
