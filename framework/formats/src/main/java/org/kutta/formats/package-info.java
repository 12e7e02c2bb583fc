/** What the readers and writers of every format share. */
@NullMarked
package org.kutta.formats;

import org.jspecify.annotations.NullMarked;
