/** Which bundles offer which services, and which runs still depend on them. */
@NullMarked
package org.kutta.kernel.registry;

import org.jspecify.annotations.NullMarked;
