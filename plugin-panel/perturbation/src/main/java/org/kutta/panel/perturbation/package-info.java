/** Shape changes from the stored derivatives of one panel solution (NASA CR-3528). */
@NullMarked
package org.kutta.panel.perturbation;

import org.jspecify.annotations.NullMarked;
