package org.kutta.runtime.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.kutta.api.InputException;
import org.kutta.api.engine.Session;
import org.kutta.runtime.Container;
import org.kutta.runtime.DescriptorParsers;
import org.kutta.runtime.Installation;
import org.kutta.runtime.VectorModule;
import org.kutta.runtime.json.CaseSchema;
import org.kutta.runtime.json.Json;
import org.kutta.runtime.plugins.Plugins;
import org.osgi.framework.BundleException;

/** Starts the framework, runs one command and exits. */
public final class Main {
    /** How long an interrupted command may take to put its finished work on disk. */
    private static final long WIND_DOWN_SECONDS = 60;

    private final Terminal terminal;
    private final Installation installation;
    private final Map<String, String> environment;

    Main(Terminal terminal, Installation installation, Map<String, String> environment) {
        this.environment = environment;
        this.terminal = terminal;
        this.installation = installation;
    }

    public static void main(String[] args) {
        PrintStream out = new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setOut(err); // whatever a bundle prints must not mix with the answer
        Terminal terminal = new Terminal(out, err, Boolean.getBoolean("kutta.terminal"));
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> windDown(terminal, finished), "kutta-interrupt"));
        int code = Exit.FAULT;
        try {
            code = new Main(
                            terminal,
                            new Installation(Container.jarOf(Main.class)
                                    .resolveSibling("..")
                                    .normalize()),
                            System.getenv())
                    .run(List.of(args));
        } finally {
            finished.countDown();
        }
        System.exit(code);
    }

    /** On Ctrl-C, holds the JVM open until the command has stopped in good order. */
    private static void windDown(Terminal terminal, CountDownLatch finished) {
        terminal.cancel();
        try {
            finished.await(terminal.isIdle() ? 0 : WIND_DOWN_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs a command line, and returns its exit code. */
    int run(List<String> words) {
        return guarded(terminal, () -> dispatch(words));
    }

    /** Does a command's work, and returns its exit code. */
    interface Work {
        int run() throws IOException, BundleException;
    }

    /** Turns whatever goes wrong into a message and an exit code. */
    static int guarded(Terminal terminal, Work work) {
        int code;
        try {
            code = work.run();
        } catch (InputException e) {
            terminal.report(e.diagnostics());
            code = Exit.BAD_INPUT;
        } catch (Unwritten e) {
            terminal.say("error: " + e.getMessage());
            code = Exit.FAULT;
        } catch (CancellationException e) {
            code = Exit.INTERRUPTED;
        } catch (OutOfMemoryError e) {
            terminal.fault(e);
            terminal.say("error: Kutta ran out of memory. Give Java more, as in KUTTA_OPTS=-Xmx32g.");
            code = Exit.FAULT;
        } catch (IOException | BundleException | RuntimeException | LinkageError | StackOverflowError e) {
            terminal.fault(e);
            terminal.say("error: Kutta stopped on an internal fault ("
                    + (e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage())
                    + "). Please report it, with the output of --debug.");
            code = Exit.FAULT;
        }
        if (terminal.out().checkError() && code == Exit.DONE) {
            terminal.say("error: The answer could not be written to standard output.");
            return Exit.FAULT;
        }
        return code;
    }

    private int dispatch(List<String> words) throws IOException, BundleException {
        if (words.isEmpty()) {
            Command.overview().lines().forEach(terminal::say);
            return Exit.BAD_INPUT;
        }
        if (words.get(0).equals(Command.GROUP)
                && (words.size() == 1 || List.of("--help", "-h").contains(words.get(1)))) {
            return dispatch(words.size() == 1 ? List.of() : List.of("--help"));
        }
        switch (words.get(0)) {
            case "--help", "-h", "help" ->
                terminal.out()
                        .print(
                                words.size() == 1
                                        ? Command.overview()
                                        : new Arguments(Stream.concat(
                                                                words.stream().skip(1), Stream.of("--help"))
                                                        .toList())
                                                .command()
                                                .help());
            case "--version", "-V" ->
                terminal.answer("kutta " + Main.class.getPackage().getImplementationVersion());
            case "--probe-vector-module" -> {
                return VectorModule.load() ? Exit.DONE : Exit.FAULT;
            }
            default -> {
                Arguments arguments = new Arguments(words);
                if (!arguments.has(Flag.HELP)) {
                    return start(arguments);
                }
                terminal.out().print(arguments.command().help());
            }
        }
        return Exit.DONE;
    }

    private int start(Arguments arguments) throws IOException, BundleException {
        if (arguments.has(Flag.DEBUG)) {
            terminal.showStackTraces();
        }
        return switch (arguments.command()) {
            case PLUGIN_NEW -> NewCommand.run(arguments, installation, terminal);
            case PLUGIN_VERIFY -> VerifyCommand.run(arguments, installation, terminal);
            case COMPLETION -> CompletionCommand.run(arguments, terminal);
            default -> inContainer(arguments);
        };
    }

    private int inContainer(Arguments arguments) throws IOException, BundleException {
        List<Path> places = arguments.plugins(installation);
        Container container;
        DescriptorParsers.use();
        try {
            container = new Container(installation.bundles(), arguments.has(Flag.DEBUG));
        } finally {
            DescriptorParsers.stopUsing();
        }
        try {
            terminal.report(container.problems());
            return switch (arguments.command()) {
                case SERVE -> ServeCommand.run(arguments, installation, environment, container, terminal);
                case SHELL -> ShellCommand.run(arguments, installation, environment, container, terminal);
                default -> withPlugins(arguments, places, container);
            };
        } finally {
            container.discard();
        }
    }

    private int withPlugins(Arguments arguments, List<Path> places, Container container) throws IOException {
        boolean none = true;
        for (Path place : places) {
            none &= Container.jarsAt(place).isEmpty();
        }
        if (none) {
            return execute(arguments, container);
        }
        Plugins plugins =
                new Plugins(container, places, status -> status.problem().ifPresent(why -> terminal.report(why, "")));
        try (plugins) {
            return execute(arguments, container);
        }
    }

    private int execute(Arguments arguments, Container container) throws IOException {
        if (arguments.usesCluster()) {
            ClusterCommands.prepare(arguments, installation, container);
        }
        if (arguments.command() == Command.WORKER) {
            return ClusterCommands.worker(arguments, environment, container, terminal);
        }
        if (arguments.command() == Command.CERTIFICATES) {
            return ClusterCommands.certificates(arguments, environment, container, terminal);
        }
        try (Session session = container.engine().open()) {
            return execute(arguments, environment, session, terminal);
        }
    }

    /** Runs one of the commands that do their work on one set of bundles. */
    static int execute(Arguments arguments, Map<String, String> environment, Session session, Terminal terminal)
            throws IOException {
        try {
            return switch (arguments.command()) {
                case RUN, COMPARE -> RunCommand.run(arguments, environment, session, terminal);
                case CACHE -> CacheCommand.run(arguments, CacheCommand.store(environment), session, terminal);
                case CHECK -> CheckCommand.run(arguments, session, terminal);
                case METHODS -> MethodsCommand.run(arguments, session, terminal);
                case REFERENCE -> ReferenceCommand.run(session, terminal);
                case GEOMETRY -> GeometryCommand.run(arguments, session, terminal);
                case VALIDATE -> ValidateCommand.run(arguments, session, terminal);
                case SCHEMA -> {
                    terminal.out().print(Json.text(CaseSchema.of(session)));
                    yield Exit.DONE;
                }
                default -> throw new IllegalArgumentException(arguments.command() + " needs no session");
            };
        } finally {
            terminal.report(session.brokenServices());
        }
    }
}
