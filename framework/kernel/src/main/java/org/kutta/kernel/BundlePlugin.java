package org.kutta.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kutta.kernel.registry.Plugin;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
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
        List<BundleWire> wires = wiring == null ? null : wiring.getRequiredWires(null);
        List<Plugin> libraries = new ArrayList<>();
        for (BundleWire wire : wires == null ? List.<BundleWire>of() : wires) {
            Bundle provider = wire.getProvider().getBundle();
            String kind = wire.getCapability().getNamespace();
            boolean code =
                    kind.equals(BundleRevision.PACKAGE_NAMESPACE) || kind.equals(BundleRevision.BUNDLE_NAMESPACE);
            if (code && provider.getBundleId() != 0) {
                libraries.add(new BundlePlugin(provider));
            }
        }
        return libraries;
    }

    @Override
    public List<Plugin> collaborators() {
        ServiceReference<?>[] held = bundle.getState() == Bundle.UNINSTALLED ? null : bundle.getServicesInUse();
        List<Plugin> collaborators = new ArrayList<>();
        for (ServiceReference<?> reference : held == null ? new ServiceReference<?>[0] : held) {
            Bundle provider = reference.getBundle();
            // The kernel holds every service that anyone has asked for.
            if (provider != null
                    && provider.getBundleId() != 0
                    && !provider.equals(FrameworkUtil.getBundle(getClass()))) {
                collaborators.add(new BundlePlugin(provider));
            }
        }
        return collaborators;
    }

    @Override
    public String content() {
        return BundleContent.of(bundle);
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
