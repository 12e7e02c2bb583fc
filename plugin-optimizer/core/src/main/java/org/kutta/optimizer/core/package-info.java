/** What the optimizers share: the scaled problem, its gradients, the test of an optimum, and CONMIN. For the optimizer family only. */
@Export
@Version("0.1.0")
@NullMarked
package org.kutta.optimizer.core;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
