package org.kutta.kernel.registry;

import java.util.List;
import org.osgi.framework.Version;

/** An installed bundle, as far as the registry needs to know it. Instances for the same bundle are equal. */
public interface Plugin {
    String name();

    Version version();

    /** Returns the bundles whose packages it uses. */
    List<Plugin> libraries();

    void uninstall();
}
