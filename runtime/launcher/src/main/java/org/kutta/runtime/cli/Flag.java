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
    ESTIMATE_ERROR("", "Solve at all three resolutions, and give the finest values with their errors."),
    KEEP("SIZE", "Prune to this size, such as 500MB."),
    DAYS("N", "Prune what has not been used for N days."),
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
        return value.isEmpty() || this == SET || this == PLUGINS || this == METHODS;
    }
}
