/** What the optimizers share: the scaled problem, its gradients, the test of an optimum, and CONMIN. For the optimizer family only. */
@Export // internal: see docs/releases.md
@NullMarked
package org.kutta.optimizer.core;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
