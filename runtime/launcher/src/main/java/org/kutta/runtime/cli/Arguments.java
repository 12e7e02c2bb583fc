package org.kutta.runtime.cli;

import java.io.File;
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
import org.kutta.api.input.Option;

/** A parsed command line. It is parsed by hand, because a parsing library's reflection would slow every start. */
final class Arguments {
    private static final int MOST_THREADS = 4096;

    private final Command command;
    private final List<String> operands = new ArrayList<>();
    private final Map<Flag, List<String>> values = new EnumMap<>(Flag.class);

    /** Parses a command and what follows it, or throws {@link InputException}. */
    Arguments(List<String> words) {
        command = command(words.get(0));
        Deque<String> rest = new ArrayDeque<>(words.subList(1, words.size()));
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
        if (operands.size() > 1 && !has(Flag.HELP)) {
            throw fault("There is one argument too many: '" + operands.get(1) + "'.", usage());
        }
        if (operand().isEmpty() && !command.operand.startsWith("[") && !has(Flag.HELP)) {
            throw fault(command.operand + " is missing.", usage());
        }
    }

    private static Command command(String word) {
        List<String> names = new ArrayList<>();
        for (Command command : Command.values()) {
            if (Option.spell(command).equals(word)) {
                return command;
            }
            names.add(Option.spell(command));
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
        throw fault(
                "'kutta " + Option.spell(command) + "' has no option '" + word + "'.", Spelling.suggest(word, names));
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
        return has(Flag.OUT) ? Optional.of(path(all(Flag.OUT).get(0))) : Optional.empty();
    }

    int threads() {
        if (!has(Flag.THREADS)) {
            return Runtime.getRuntime().availableProcessors();
        }
        String text = all(Flag.THREADS).get(0);
        int threads = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (threads < 1 || threads > MOST_THREADS) {
            throw fault("--threads cannot be '" + text + "'.", "Give a whole number from 1 to " + MOST_THREADS + ".");
        }
        return threads;
    }

    /** Returns the case and the changes to it. */
    Request request() {
        Request request = Request.of(path(operand()))
                .withOverrides(all(Flag.SET))
                .withMethods(all(Flag.METHOD))
                .withThreads(threads());
        return has(Flag.ESTIMATE_ERROR) ? request.withErrorEstimate() : request;
    }
}
