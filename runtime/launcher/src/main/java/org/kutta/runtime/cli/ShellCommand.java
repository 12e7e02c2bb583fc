package org.kutta.runtime.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kutta.runtime.Container;
import org.kutta.runtime.Installation;
import org.kutta.runtime.plugins.Plugins;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** {@code kutta shell}: reads lines, and has Apache Felix Gogo run them. Gogo's types live in its bundles, so reflection reaches them. */
final class ShellCommand {
    private static final String GOGO = "org.apache.felix.service.command.";

    private final Object session;
    private final Method execute;
    private final Method format;
    private final Console console;
    private final Terminal terminal;

    private ShellCommand(BundleContext context, Console console, Terminal terminal)
            throws ReflectiveOperationException, InvalidSyntaxException {
        this.console = console;
        this.terminal = terminal;
        context.registerService(
                Object.class,
                console,
                FrameworkUtil.asDictionary(Map.of(
                        "osgi.command.scope", "kutta", "osgi.command.function", Console.NAMES.toArray(new String[0]))));
        ServiceReference<?> processor = context.getAllServiceReferences(GOGO + "CommandProcessor", null)[0];
        Class<?> type = processor.getBundle().loadClass(GOGO + "CommandSession");
        session = processor
                .getBundle()
                .loadClass(GOGO + "CommandProcessor")
                .getMethod("createSession", InputStream.class, OutputStream.class, OutputStream.class)
                .invoke(context.getService(processor), InputStream.nullInputStream(), terminal.out(), terminal.err());
        execute = type.getMethod("execute", CharSequence.class);
        format = type.getMethod("format", Object.class, int.class);
        type.getMethod("put", String.class, Object.class).invoke(session, "SCOPE", "kutta:gogo:*");
    }

    static int run(
            Arguments arguments,
            Installation installation,
            Map<String, String> environment,
            Container container,
            Terminal terminal)
            throws IOException, BundleException {
        List<Bundle> gogo = new ArrayList<>();
        for (Path jar : Container.jarsIn(installation.shell())) {
            gogo.add(container.add(jar, List.of()));
        }
        System.setProperty("gosh.args", "--nointeractive"); // or Gogo's own loop would read the input too
        for (Bundle bundle : gogo) {
            Container.start(bundle);
        }
        try (Plugins plugins =
                new Plugins(container, arguments.plugins(installation), status -> terminal.say(status.toString()))) {
            plugins.watch();
            Console console = new Console(container, installation, plugins, environment, terminal);
            ShellCommand shell = new ShellCommand(container.context(), console, terminal);
            terminal.setIdle(true);
            if (hasKeyboard()) {
                LineEditor.converse(console, shell::execute);
                return Exit.DONE;
            }
            BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            String line = lines.readLine();
            while (line != null && shell.execute(line)) {
                line = lines.readLine();
            }
            return console.lastFailure();
        } catch (ReflectiveOperationException | InvalidSyntaxException e) {
            throw new IllegalStateException("the Gogo console did not start", e);
        }
    }

    /** Some JDKs from 22 on have a console even when the streams are redirected, and then say so by a newer method. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasKeyboard() throws ReflectiveOperationException {
        return System.console() != null
                && (Runtime.version().feature() < 22
                        || java.io.Console.class
                                .getMethod("isTerminal")
                                .invoke(System.console())
                                .equals(true));
    }

    /** Runs a line, and tells whether to go on. */
    private boolean execute(String line) {
        if (List.of("exit", "quit").contains(line.strip())) {
            return false;
        }
        terminal.setIdle(false);
        try {
            Object result = execute.invoke(session, line);
            if (result != null) {
                terminal.out().println(format.invoke(session, result, 0));
            }
        } catch (ReflectiveOperationException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            terminal.fault(cause);
            terminal.say("error: " + Objects.toString(cause.getMessage(), cause.toString())
                    + ". 'help' lists the commands.");
            console.fail(Exit.BAD_INPUT);
        }
        terminal.out().flush();
        terminal.setIdle(true);
        return !terminal.cancelled();
    }
}
