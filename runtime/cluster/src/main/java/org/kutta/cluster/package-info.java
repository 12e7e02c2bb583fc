/** The study executor on Apache Ignite, and the certificates by which its nodes know each other. */
@NullMarked
package org.kutta.cluster;

import org.jspecify.annotations.NullMarked;
