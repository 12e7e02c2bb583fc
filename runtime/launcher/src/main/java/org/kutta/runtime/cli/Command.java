package org.kutta.runtime.cli;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.kutta.api.input.Option;

/** The commands, with what each accepts. Parsing and help both come from this table. */
enum Command {
    RUN(
            "CASE",
            "Solve a case or a PAN AIR deck.",
            "Prints the loads and writes the results to the folder --out, by default kutta-results/NAME.\nWith --json and no --out it writes nothing.",
            Flag.OUT,
            Flag.SET,
            Flag.METHOD,
            Flag.THREADS,
            Flag.NO_CACHE,
            Flag.JOURNAL,
            Flag.ESTIMATE_ERROR,
            Flag.CLUSTER,
            Flag.HOST,
            Flag.CERTIFICATES),
    CHECK(
            "CASE",
            "Report every fault of a case, and estimate time and memory.",
            "Nothing is solved or written.",
            Flag.SET,
            Flag.METHOD,
            Flag.THREADS,
            Flag.NO_CACHE,
            Flag.ESTIMATE_ERROR),
    COMPARE(
            "CASE",
            "Solve a case by several methods, side by side.",
            "Writes what run writes, with the methods overlaid in the report.",
            Flag.METHODS,
            Flag.OUT,
            Flag.SET,
            Flag.THREADS,
            Flag.NO_CACHE,
            Flag.ESTIMATE_ERROR,
            Flag.CLUSTER,
            Flag.HOST,
            Flag.CERTIFICATES),
    METHODS(
            "[ID]",
            "List the installed methods, or describe one.",
            "A description gives the method's range, options and results."),
    REFERENCE("", "Print every key of a case as Markdown.", "It covers the installed methods and components."),
    GEOMETRY(
            "FILE",
            "Summarise or convert a geometry.",
            "FILE is a case, a deck, a surface file, an airfoil file or an airfoil's name.\nThe ending of the file --out chooses the format: .stl, .wgs or .vtk, or .dat for an airfoil.",
            Flag.OUT,
            Flag.SET),
    VALIDATE(
            "[ID]",
            "Run the validation cases of all methods, a family or one method.",
            "ID:WORDS runs only the cases with those words in their names.\n"
                    + "Cases that need public data are skipped unless KUTTA_DATA names its folder.\nWith --out it writes validation.html there, with plots against the references.",
            Flag.OUT,
            Flag.THREADS,
            Flag.NO_CACHE),
    CACHE(
            "[list|prune|clear]",
            "Show or shrink the run store, from which runs resume.",
            "KUTTA_CACHE names its folder and KUTTA_CACHE_LIMIT its size. What was used least recently goes first.",
            Flag.KEEP,
            Flag.DAYS),
    SERVE(
            "",
            "Serve the workbench and the HTTP API on this machine.",
            "Prints its address with the token that every request needs. Plugin folders are followed as they change.",
            Flag.PORT,
            Flag.WORKSPACE,
            Flag.WORKERS,
            Flag.QUEUE,
            Flag.THREADS,
            Flag.NO_CACHE),
    WORKER(
            "",
            "Solve the points and designs that runs with --cluster send.",
            "Prints its address once it takes jobs. Without --cluster it begins a new cluster.",
            Flag.CLUSTER,
            Flag.HOST,
            Flag.PORT,
            Flag.CERTIFICATES,
            Flag.THREADS,
            Flag.NO_CACHE),
    CERTIFICATES(
            "[DIR]",
            "Make the certificates by which a cluster's nodes know each other.",
            "DIR is by default KUTTA_CERTIFICATES, or ~/.config/kutta/certificates. Copy it to each machine."),
    SHELL(
            "",
            "Open a console in which to list, install, remove and run.",
            "It is Apache Felix Gogo, and also reads commands from standard input."),
    PLUGIN_NEW(
            "NAME",
            "Start a Maven project for a method of your own.",
            "NAME is the method's id, such as acme.wing.",
            Flag.DIR),
    PLUGIN_VERIFY(
            "[JAR|ID]",
            "Run the conformance kit on a bundle.",
            "With an ID it verifies an installed method or family, and with nothing all of them.",
            Flag.CASE,
            Flag.BUDGET),
    SCHEMA("", "Print a JSON Schema of the case file, for editors.", "It covers the installed methods and components."),
    COMPLETION(
            "bash|zsh|fish",
            "Print a shell's completion script.",
            "For example, put this in ~/.bashrc: source <(kutta completion bash)");

    /** The first word of the commands that have two. */
    static final String GROUP = "plugin";

    /** What its one argument is called, in brackets if it is optional; empty if it takes none. */
    final String operand;

    final String summary;
    private final String detail;

    @SuppressWarnings("ImmutableEnumChecker") // never changed
    final Set<Flag> flags = EnumSet.of(Flag.JSON, Flag.PLUGINS, Flag.DEBUG, Flag.HELP);

    Command(String operand, String summary, String detail, Flag... own) {
        this.operand = operand;
        this.summary = summary;
        this.detail = detail;
        Collections.addAll(flags, own);
    }

    /** Returns its one or two words. */
    String spelling() {
        return Option.spell(this).replace('-', ' ');
    }

    String usage() {
        return ("kutta " + spelling() + " " + operand).strip();
    }

    String help() {
        TextTable table = new TextTable("  ");
        for (Flag flag : flags) {
            table.row(flag.spelling() + " " + flag.value, flag.help);
        }
        return "Usage: " + usage() + " [options]\n\n" + summary + "\n" + detail + "\n\nOptions:\n" + table;
    }

    static String overview() {
        TextTable table = new TextTable("  ");
        for (Command command : values()) {
            table.row(command.usage(), command.summary);
        }
        return "Kutta: aircraft and propeller aerodynamics, with many methods on one geometry.\n\nUsage:\n" + table
                + "\n'kutta COMMAND --help' lists a command's options, and 'kutta --version' names the release.\n"
                + "Exit codes: 0 done, 1 internal fault, 2 bad or unsupported input, 3 not converged.\n";
    }
}
