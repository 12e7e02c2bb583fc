package org.kutta.runtime.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Spelling;
import org.kutta.api.engine.Request;
import org.kutta.runtime.Installation;

/** A parsed command line. It is parsed by hand, because a parsing library's reflection would slow every start. */
final class Arguments {
    private static final int MOST_THREADS = 4096;

    private final Command command;
    private final List<String> operands = new ArrayList<>();
    private final Map<Flag, List<String>> values = new EnumMap<>(Flag.class);

    /** Parses a command and what follows it, or throws {@link InputException}. */
    Arguments(List<String> words) {
        command = command(words);
        Deque<String> rest = new ArrayDeque<>(words.subList(command.spelling().contains(" ") ? 2 : 1, words.size()));
        while (!rest.isEmpty()) {
            String word = rest.remove();
            if (word.equals("--")) {
                operands.addAll(rest);
                rest.clear();
            } else if (word.startsWith("-") && word.length() > 1) {
                readFlag(word, rest);
            } else {
                operands.add(word);
            }
        }
        int most = command.operand.isEmpty() ? 0 : 1;
        if (operands.size() > most && !has(Flag.HELP)) {
            throw fault("There is one argument too many: '" + operands.get(most) + "'.", usage());
        }
        if (operand().isEmpty() && most > 0 && !command.operand.startsWith("[") && !has(Flag.HELP)) {
            throw fault(command.operand + " is missing.", usage());
        }
        if ((has(Flag.HOST) || has(Flag.CERTIFICATES)) && !usesCluster() && !has(Flag.HELP)) {
            throw fault("--host and --certificates apply only to a cluster.", "Name its workers with --cluster.");
        }
    }

    private static Command command(List<String> words) {
        String word = words.get(0).equals(Command.GROUP) && words.size() > 1
                ? Command.GROUP + " " + words.get(1)
                : words.get(0);
        List<String> names = new ArrayList<>();
        for (Command command : Command.values()) {
            if (command.spelling().equals(word)) {
                return command;
            }
            names.add(command.spelling());
        }
        throw fault(
                "There is no command '" + word + "'.",
                new File(word).isFile() ? "Did you mean 'kutta run " + word + "'?" : Spelling.suggest(word, names));
    }

    private void readFlag(String word, Deque<String> rest) {
        int equals = word.indexOf('=');
        Flag flag = flag(equals < 0 ? word : word.substring(0, equals));
        String value = equals < 0 ? "" : word.substring(equals + 1);
        if (flag.value.isEmpty() && equals >= 0) {
            throw fault(flag.spelling() + " takes no value.", "Remove '=" + value + "'.");
        }
        if (!flag.value.isEmpty()
                && equals < 0
                && !rest.isEmpty()
                && !rest.element().startsWith("--")) {
            value = rest.remove();
        }
        if (!flag.value.isEmpty() && value.isBlank()) {
            throw fault(flag.spelling() + " needs a value.", "Write " + flag.spelling() + " " + flag.value + ".");
        }
        if (has(flag) && !flag.mayRepeat()) {
            throw fault(flag.spelling() + " is given twice.", "Keep one.");
        }
        List<String> all = new ArrayList<>(all(flag));
        all.add(value);
        values.put(flag, all);
    }

    private Flag flag(String word) {
        String name = word.equals("-h") ? "--help" : word.equals("--verbose") ? "--debug" : word;
        List<String> names = new ArrayList<>();
        for (Flag flag : command.flags) {
            if (flag.spelling().equals(name)) {
                return flag;
            }
            names.add(flag.spelling());
        }
        throw fault("'kutta " + command.spelling() + "' has no option '" + word + "'.", Spelling.suggest(word, names));
    }

    private String usage() {
        return "Usage: " + command.usage() + " [options]";
    }

    static InputException fault(String message, String remedy) {
        return new InputException(Diagnostic.error(message, remedy));
    }

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw fault(
                    "'" + text + "' cannot be a file's name here.",
                    "Remove its unusual characters, or use a UTF-8 locale.");
        }
    }

    Command command() {
        return command;
    }

    /** Returns the command's argument, or an empty string. */
    String operand() {
        return operands.isEmpty() ? "" : operands.get(0);
    }

    boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    List<String> all(Flag flag) {
        return values.getOrDefault(flag, List.of());
    }

    Optional<Path> out() {
        return path(Flag.OUT);
    }

    int threads() {
        return count(Flag.THREADS, Runtime.getRuntime().availableProcessors(), 1, MOST_THREADS);
    }

    int count(Flag flag, int standard, int least, int most) {
        if (!has(flag)) {
            return standard;
        }
        String text = all(flag).get(0);
        int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (count < least || count > most) {
            throw fault(
                    flag.spelling() + " cannot be '" + text + "'.",
                    "Give a whole number from " + least + " to " + most + ".");
        }
        return count;
    }

    Optional<Path> path(Flag flag) {
        return has(flag) ? Optional.of(path(all(flag).get(0))) : Optional.empty();
    }

    /** Returns the folders and jars of users' bundles: those named, and the installation's own if it has one. */
    List<Path> plugins(Installation installation) {
        List<Path> places = new ArrayList<>();
        for (String name : all(Flag.PLUGINS)) {
            if (!Files.exists(path(name))) {
                throw fault("There is no plugin folder '" + name + "'.", "Check the path after --plugins.");
            }
            places.add(path(name));
        }
        if (Files.isDirectory(installation.plugins())) {
            places.add(installation.plugins());
        }
        return places;
    }

    /** Tells whether the command needs the bundle for clusters. */
    boolean usesCluster() {
        return has(Flag.CLUSTER) || command == Command.WORKER || command == Command.CERTIFICATES;
    }

    /** Returns the case and the changes to it. */
    Request request() {
        Request request = Request.of(path(operand()))
                .withOverrides(all(Flag.SET))
                .withMethods(all(Flag.METHOD))
                .withThreads(threads());
        if (has(Flag.JOURNAL)) {
            request = request.withJournal(path(Flag.JOURNAL).orElseThrow());
        }
        return has(Flag.ESTIMATE_ERROR) ? request.withErrorEstimate() : request;
    }
}
