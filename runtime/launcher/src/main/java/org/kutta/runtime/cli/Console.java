package org.kutta.runtime.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.kutta.api.Diagnostic;
import org.kutta.api.engine.Session;
import org.kutta.api.input.Option;
import org.kutta.runtime.Container;
import org.kutta.runtime.Installation;
import org.kutta.runtime.plugins.BundleStatus;
import org.kutta.runtime.plugins.Plugins;

/** Kutta's commands in the shell. It is public because Gogo calls it by reflection. */
public final class Console {
    static final List<String> NAMES = List.of(
            "help",
            "bundles",
            "list",
            "install",
            "remove",
            "uninstall",
            "methods",
            "run",
            "check",
            "compare",
            "geometry",
            "validate",
            "cache");

    private static final String HELP = """
        bundles, list          List the bundles, with their states and methods
        install JAR            Install a jar, and swap it whenever the file changes
        remove NAME[@VERSION]  Remove a bundle once the runs under way have ended; a method's id will do for NAME
        methods, run, check, compare, geometry, validate, cache
                               As on the command line; each takes --help. End a line with & to run it in the background.
        exit                   Leave
        felix:help             List Gogo's own commands, such as lb, headers and inspect
        """;

    private final Container container;
    private final Installation installation;
    private final Plugins plugins;
    private final Map<String, String> environment;
    private final Terminal shell;
    private volatile Terminal latest;
    private volatile int lastFailure;

    Console(
            Container container,
            Installation installation,
            Plugins plugins,
            Map<String, String> environment,
            Terminal shell) {
        this.installation = installation;
        this.container = container;
        this.plugins = plugins;
        this.environment = environment;
        this.shell = shell;
        this.latest = shell.within(shell.out());
    }

    /** Runs a command, whose name is the first word. Gogo gives each thread its own {@code System.out}, which may be a pipe. */
    public void _main(Object[] given) {
        List<String> words = Arrays.stream(given).map(String::valueOf).toList();
        Terminal terminal = shell.within(System.out);
        latest = terminal;
        fail(Main.guarded(terminal, () -> execute(words, terminal)));
        terminal.out().flush();
    }

    private int execute(List<String> words, Terminal terminal) throws IOException {
        switch (words.get(0)) {
            case "help" -> terminal.out().print(HELP);
            case "bundles", "list" -> list(terminal);
            case "install" -> {
                return plugins.install(Arguments.path(only(words, "JAR")))
                                .problem()
                                .isPresent()
                        ? Exit.BAD_INPUT
                        : Exit.DONE;
            }
            case "remove", "uninstall" -> plugins.remove(only(words, "NAME[@VERSION]"));
            default -> {
                return executeOrdinary(new Arguments(words), terminal);
            }
        }
        return Exit.DONE;
    }

    private int executeOrdinary(Arguments arguments, Terminal terminal) throws IOException {
        if (arguments.has(Flag.HELP)) {
            terminal.out().print(arguments.command().help());
            return Exit.DONE;
        }
        if (arguments.has(Flag.PLUGINS)) {
            throw Arguments.fault("--plugins does not apply inside the shell.", "Use 'install JAR'.");
        }
        if (arguments.has(Flag.DEBUG)) {
            terminal.showStackTraces();
        }
        plugins.scan(false);
        if (arguments.usesCluster()) {
            ClusterCommands.prepare(arguments, installation, container);
        }
        try (Session session = container.engine().open()) {
            return Main.execute(arguments, environment, session, terminal);
        }
    }

    private static String only(List<String> words, String operand) {
        if (words.size() != 2) {
            throw Arguments.fault(words.get(0) + " takes one argument.", "Usage: " + words.get(0) + " " + operand);
        }
        return words.get(1);
    }

    private void list(Terminal terminal) {
        TextTable table = new TextTable("");
        for (BundleStatus bundle : plugins.list()) {
            table.row(
                    Option.spell(bundle.state()),
                    bundle.name(),
                    bundle.version(),
                    bundle.problem().map(Diagnostic::toString).orElse(String.join(", ", bundle.methods())));
        }
        terminal.out().print(table);
    }

    List<String> methodIds() {
        return plugins.list().stream()
                .flatMap(bundle -> bundle.methods().stream())
                .distinct()
                .toList();
    }

    void interrupt() {
        latest.cancel();
    }

    void fail(int code) {
        if (code != Exit.DONE) {
            lastFailure = code;
        }
    }

    /** Returns the exit code of the last command that failed, or 0. */
    int lastFailure() {
        return lastFailure;
    }
}
