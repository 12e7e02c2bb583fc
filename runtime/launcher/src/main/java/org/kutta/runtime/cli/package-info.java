/** The {@code kutta} command. It turns arguments into requests to the engine, and results into text. */
@NullMarked
package org.kutta.runtime.cli;

import org.jspecify.annotations.NullMarked;
