/** Case files in YAML and JSON. */
@NullMarked
package org.kutta.formats.cases;

import org.jspecify.annotations.NullMarked;
