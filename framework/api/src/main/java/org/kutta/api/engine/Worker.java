package org.kutta.api.engine;

import java.util.Map;
import java.util.function.BooleanSupplier;
import org.osgi.annotation.versioning.ProviderType;

/** The kernel's end of a {@link StudyExecutor} in a process that takes jobs. Any thread may call it. */
@ProviderType
public interface Worker extends AutoCloseable {
    /** Returns a hash of the content of each bundle, by {@code NAME@VERSION}. A job from other code is refused. */
    Map<String, String> code();

    /** Returns how many messages it should be given at once. */
    int slots();

    /** Does what a message asks, and returns the reply. Faults are put in the reply, and not thrown. */
    byte[] answer(byte[] message, BooleanSupplier cancelled);

    /** Removes the files that jobs have brought. */
    @Override
    void close();
}
