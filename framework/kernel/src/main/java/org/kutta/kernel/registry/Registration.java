package org.kutta.kernel.registry;

import org.jspecify.annotations.Nullable;

/** A registered service, which is not created until someone asks for it. */
public interface Registration {
    Plugin plugin();

    boolean offers(Class<?> type);

    /** Returns the service, or null if it cannot be created. */
    @Nullable
    Object service();

    /** Names the service for messages. */
    String label();
}
