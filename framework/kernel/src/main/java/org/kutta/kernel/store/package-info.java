/** The run store: solved problems in files, by key. */
@NullMarked
package org.kutta.kernel.store;

import org.jspecify.annotations.NullMarked;
