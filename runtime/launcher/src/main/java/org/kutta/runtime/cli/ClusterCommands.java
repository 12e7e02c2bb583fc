package org.kutta.runtime.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.kutta.api.engine.Cluster;
import org.kutta.api.engine.Session;
import org.kutta.api.engine.Store;
import org.kutta.api.engine.StudyExecutor;
import org.kutta.api.engine.Worker;
import org.kutta.runtime.Container;
import org.kutta.runtime.Installation;
import org.kutta.runtime.Scratch;
import org.kutta.runtime.json.Json;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;

/** {@code kutta worker} and {@code kutta certificates}, and what {@code --cluster} shares with them. */
final class ClusterCommands {
    /** The JDK's packages that Ignite reaches into, by module. */
    private static final Map<String, String> OPENED = Map.of(
            "java.base",
            "java.io java.lang java.lang.invoke java.math java.net java.nio java.text java.time java.util"
                    + " java.util.concurrent java.util.concurrent.atomic java.util.concurrent.locks jdk.internal.access"
                    + " jdk.internal.misc sun.nio.ch sun.reflect.generics.reflectiveObjects sun.util.calendar",
            "java.management",
            "com.sun.jmx.mbeanserver sun.management",
            "jdk.management",
            "com.sun.management.internal",
            "java.sql",
            "java.sql");

    /** Between addresses. A list that comes from a file may have line ends, and a byte-order mark. */
    private static final String SEPARATORS = "[,\\s\\uFEFF]+";

    private ClusterCommands() {}

    /** Starts the bundle for clusters if the command needs it and no executor is there yet. */
    static void prepare(Arguments arguments, Installation installation, Container container) {
        if (executor(container).isPresent()) {
            return;
        }
        List<Path> jars = Container.jarsIn(installation.cluster());
        if (jars.isEmpty()) {
            throw Arguments.fault(
                    "There is no bundle for clusters in '" + installation.cluster() + "'.", "Restore that folder.");
        }
        if (arguments.command() != Command.CERTIFICATES) {
            OPENED.forEach(
                    (module, packages) -> List.of(packages.split(" ", -1)).forEach(one -> open(module, one)));
        }
        try {
            for (Path jar : jars) {
                container.install(jar);
            }
        } catch (BundleException e) {
            throw new IllegalStateException("the bundle for clusters did not start: " + e.getMessage(), e);
        }
    }

    /** Does what {@code --add-opens} would. The flag would slow every command, and weaken those that need no cluster. */
    private static void open(String name, String packageName) {
        Module module = ModuleLayer.boot().findModule(name).orElse(null);
        if (module == null || module.isOpen(packageName, ClusterCommands.class.getModule())) {
            return;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("addOpensToAllUnnamed", Module.class, String.class)
                    .invoke(null, module, packageName);
        } catch (ReflectiveOperationException e) {
            List<String> flags = new ArrayList<>();
            new TreeMap<>(OPENED)
                    .forEach((each, packages) -> List.of(packages.split(" ", -1))
                            .forEach(one -> flags.add("--add-opens=" + each + "/" + one + "=ALL-UNNAMED")));
            throw Arguments.fault(
                    "This Java keeps packages closed that a cluster needs.",
                    "Add to KUTTA_OPTS: " + String.join(" ", flags));
        }
    }

    private static Optional<StudyExecutor> executor(Container container) {
        BundleContext context = container.context();
        ServiceReference<StudyExecutor> reference = context.getServiceReference(StudyExecutor.class);
        return Optional.ofNullable(reference).map(context::getService);
    }

    static Cluster cluster(Arguments arguments, Map<String, String> environment, Scratch scratch) {
        List<String> addresses = Arrays.stream(
                        String.join(",", arguments.all(Flag.CLUSTER)).split(SEPARATORS, -1))
                .filter(address -> !address.isEmpty())
                .toList();
        if (addresses.isEmpty() && arguments.has(Flag.CLUSTER)) {
            throw Arguments.fault("--cluster names no worker.", "Write --cluster HOST:PORT,HOST:PORT.");
        }
        return new Cluster(
                addresses,
                arguments.has(Flag.HOST) ? arguments.all(Flag.HOST).get(0) : Cluster.LOOPBACK,
                arguments.path(Flag.CERTIFICATES).orElseGet(() -> standardFolder(environment)),
                scratch.folder());
    }

    private static Path standardFolder(Map<String, String> environment) {
        String named = environment.getOrDefault("KUTTA_CERTIFICATES", "");
        String configuration = environment.getOrDefault("XDG_CONFIG_HOME", "");
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        return named.isBlank()
                ? Arguments.path(configuration.isBlank() ? home + "/.config" : configuration)
                        .resolve("kutta/certificates")
                : Arguments.path(named);
    }

    static int certificates(
            Arguments arguments, Map<String, String> environment, Container container, Terminal terminal) {
        Path folder = arguments.operand().isEmpty() ? standardFolder(environment) : Arguments.path(arguments.operand());
        List<String> files = executor(container).orElseThrow().certify(folder).stream()
                .map(Path::toString)
                .toList();
        if (arguments.has(Flag.JSON)) {
            terminal.answer(Json.line(Json.object("files", files)));
        } else {
            files.forEach(terminal::answer);
        }
        terminal.say("Copy the folder to each machine of the cluster. Whoever has it can run code on them all.");
        return Exit.DONE;
    }

    /** Its answer is its address, and it takes jobs until it is interrupted. */
    static int worker(Arguments arguments, Map<String, String> environment, Container container, Terminal terminal)
            throws IOException {
        Optional<Store> store =
                arguments.has(Flag.NO_CACHE) ? Optional.empty() : Optional.of(CacheCommand.store(environment));
        int port = arguments.count(Flag.PORT, Cluster.PORT, 0, 65_535);
        try (Scratch scratch = Scratch.onDisk();
                Session session = container.engine().open();
                Worker worker = session.worker(scratch.folder(), arguments.threads(), store, terminal)) {
            Consumer<String> ready = address -> {
                terminal.answer(arguments.has(Flag.JSON) ? Json.line(Json.object("address", address)) : address);
                terminal.say("The worker takes jobs at that address; Ctrl-C stops it.");
            };
            scratch.removeAbandoned();
            executor(container)
                    .orElseThrow()
                    .serve(cluster(arguments, environment, scratch), port, worker, ready, terminal);
        }
        return Exit.DONE;
    }
}
