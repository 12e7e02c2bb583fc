package org.kutta.kernel.registry;

import java.util.List;
import org.osgi.framework.Version;

/** An installed bundle, as far as the registry needs to know it. Instances for the same bundle are equal. */
public interface Plugin {
    String name();

    Version version();

    /** Returns the bundles whose packages it uses. */
    List<Plugin> libraries();

    /** Returns the bundles whose services it holds by itself, past any lease. */
    List<Plugin> collaborators();

    /** Returns a hash of its code and resources. */
    String content();

    /** Returns {@code NAME@VERSION}. */
    default String label() {
        return name() + "@" + version();
    }

    void uninstall();
}
