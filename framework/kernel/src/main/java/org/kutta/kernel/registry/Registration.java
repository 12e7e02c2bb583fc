package org.kutta.kernel.registry;

import org.jspecify.annotations.Nullable;

/** A registered service, which is not created until someone asks for it. */
public interface Registration {
    Plugin plugin();

    /** Tells whether it is registered under a type's name. */
    boolean offers(String type);

    /** Returns the service, or null if it cannot be created. */
    @Nullable
    Object service();

    /** Names the service for messages. */
    String label();
}
