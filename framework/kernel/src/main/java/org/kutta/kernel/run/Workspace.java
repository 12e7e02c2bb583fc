package org.kutta.kernel.run;

import org.kutta.api.engine.Monitor;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.registry.Providers;

/** What all points of one run work with. */
record Workspace(Sources sources, Memo memo, int threads, Monitor monitor) {
    Providers providers() {
        return sources.providers();
    }
}
