package org.kutta.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kutta.kernel.registry.Plugin;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** A bundle of the framework. */
record BundlePlugin(Bundle bundle) implements Plugin {
    @Override
    public String name() {
        return String.valueOf(bundle.getSymbolicName());
    }

    @Override
    public Version version() {
        return bundle.getVersion();
    }

    @Override
    public List<Plugin> libraries() {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        List<BundleWire> wires = wiring == null ? null : wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE);
        List<Plugin> libraries = new ArrayList<>();
        for (BundleWire wire : wires == null ? List.<BundleWire>of() : wires) {
            Bundle provider = wire.getProvider().getBundle();
            if (provider.getBundleId() != 0) {
                libraries.add(new BundlePlugin(provider));
            }
        }
        return libraries;
    }

    /** The framework discards the class loader at once if no other bundle imports from it, and else when they go. */
    @Override
    public void uninstall() {
        try {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
        } catch (BundleException e) {
            throw new IllegalStateException(name() + " " + version() + " could not be uninstalled", e);
        }
    }

    // Written out, because linking a record's own costs tens of milliseconds at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BundlePlugin plugin && bundle.equals(plugin.bundle);
    }

    @Override
    public int hashCode() {
        return bundle.hashCode();
    }
}
