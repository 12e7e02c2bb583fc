/** The method {@code panel.higher-order}: linear sources and quadratic doublets on thick and thin surfaces. */
@NullMarked
package org.kutta.panel.higherorder;

import org.jspecify.annotations.NullMarked;
