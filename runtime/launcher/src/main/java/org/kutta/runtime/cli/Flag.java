package org.kutta.runtime.cli;

import org.kutta.api.input.Option;

/** The options of the command line. */
enum Flag {
    METHODS("A,B", "The methods to compare."),
    METHOD("ID", "Use this method, as ID, ID@VERSION or auto, in place of the case's."),
    OUT("PATH", "Where to write."),
    SET("PATH=VALUE", "Change a value of the case, as in flow.alpha=4. May be repeated."),
    JSON("", "Print the answer as JSON."),
    THREADS("N", "Use at most N cores; the default is all."),
    NO_CACHE("", "Compute everything afresh, and keep nothing in the run store."),
    JOURNAL("DIR", "Record a sweep's points here, and keep those that are there, whatever method gave them."),
    ESTIMATE_ERROR("", "Solve at all three resolutions, and give the finest values with their errors."),
    CLUSTER("ADDRESSES", "Join the cluster of these workers, each as HOST or HOST:PORT, with commas between."),
    HOST("ADDRESS", "This machine's address for the cluster; the default, 127.0.0.1, reaches no other machine."),
    CERTIFICATES("DIR", "The cluster's certificates; by default KUTTA_CERTIFICATES, or ~/.config/kutta/certificates."),
    KEEP("SIZE", "Prune to this size, such as 500MB."),
    DAYS("N", "Prune what has not been used for N days."),
    DIR("DIR", "The new project's folder; by default NAME."),
    CASE("FILE", "A sample case for the kit. May be repeated."),
    BUDGET("SECONDS", "Skip the checks that would take a method longer than this."),
    PORT("N", "The port to listen on, or 0 for any that is free; the default is 8484, or 47500 for a worker."),
    WORKSPACE("DIR", "The only folder that cases may read; by default kutta-workspace."),
    WORKERS("N", "Solve at most N runs at a time; the default is 2."),
    QUEUE("N", "Let at most N runs wait; the default is 2000."),
    PLUGINS("DIR", "Also load the bundles in this folder. May be repeated."),
    DEBUG("", "Show stack traces and the framework's log; --verbose does the same."),
    HELP("", "Show this help.");

    /** What its value is called in the help, or empty if it takes none. */
    final String value;

    final String help;

    Flag(String value, String help) {
        this.value = value;
        this.help = help;
    }

    String spelling() {
        return "--" + Option.spell(this);
    }

    boolean mayRepeat() {
        return value.isEmpty() || this == SET || this == PLUGINS || this == METHODS || this == CASE || this == CLUSTER;
    }
}
