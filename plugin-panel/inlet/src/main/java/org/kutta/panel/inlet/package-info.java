/** Flow in and about inlets with slats and auxiliary doors, by curved source panels (NASA CR-174975). */
@NullMarked
package org.kutta.panel.inlet;

import org.jspecify.annotations.NullMarked;
