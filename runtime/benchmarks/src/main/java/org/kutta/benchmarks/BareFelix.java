package org.kutta.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Starts Felix with Declarative Services and nothing else, then stops: the floor under Kutta's start-up. */
public final class BareFelix {
    private BareFelix() {}

    /** Takes the jars of the bundles to start. */
    public static void main(String[] jars) throws BundleException, InterruptedException {
        Felix felix = new Felix(Map.of(Constants.FRAMEWORK_STORAGE, "cache"));
        felix.start();
        List<Bundle> bundles = new ArrayList<>();
        for (String jar : jars) {
            bundles.add(felix.getBundleContext().installBundle("reference:file:" + jar));
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
        felix.stop();
        felix.waitForStop(0);
    }
}
