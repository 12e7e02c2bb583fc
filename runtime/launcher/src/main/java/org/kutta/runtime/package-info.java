/** Embeds Apache Felix, and lays out the files that it starts from. */
@NullMarked
package org.kutta.runtime;

import org.jspecify.annotations.NullMarked;
