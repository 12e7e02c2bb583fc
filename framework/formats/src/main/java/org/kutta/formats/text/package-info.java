/** The text layer that every reader shares: encodings, lines, separators and numbers, as people really save them. */
@NullMarked
package org.kutta.formats.text;

import org.jspecify.annotations.NullMarked;
