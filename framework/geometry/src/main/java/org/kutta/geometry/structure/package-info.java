/** The view that structural methods take of wings. */
@NullMarked
package org.kutta.geometry.structure;

import org.jspecify.annotations.NullMarked;
