package org.kutta.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that users choose by name. Its version is that of the bundle that registers it, and versions live side by
 * side: {@code ID} takes the highest and {@code ID@1.2.0} pins one.
 */
@ConsumerType
public interface Variant {
    /** Returns the name, family first, such as {@code linear.lu}. */
    String id();
}
