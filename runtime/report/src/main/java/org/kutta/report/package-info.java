/** The HTML report: one offline page, drawn from the result contract alone. */
@NullMarked
package org.kutta.report;

import org.jspecify.annotations.NullMarked;
