package org.kutta.runtime.cli;

import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.engine.Monitor;
import org.kutta.api.input.Option;

/** The two output streams. The answer goes to the first; messages and progress go to the second. */
final class Terminal implements Monitor {
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int WIDTH = 79;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintStream out;
    private final PrintStream err;
    private final boolean interactive;
    private final @Nullable Terminal outer;
    private volatile boolean idle;
    private volatile boolean debug;
    private volatile boolean cancelled;
    private String point = "";
    private long drawnAt = System.nanoTime();
    private boolean drawn;

    /** Progress is shown only if the second stream is interactive. */
    Terminal(PrintStream out, PrintStream err, boolean interactive) {
        this(out, err, interactive, null);
    }

    private Terminal(PrintStream out, PrintStream err, boolean interactive, @Nullable Terminal outer) {
        this.outer = outer;
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    /** Returns the terminal of one command in the shell, which can be cancelled alone or with this one. */
    Terminal within(PrintStream answer) {
        Terminal inner = new Terminal(answer, err, interactive, this);
        inner.debug = debug;
        return inner;
    }

    PrintStream err() {
        return err;
    }

    /** Says whether the command only waits for input, so that an interruption has nothing to wait for. */
    void setIdle(boolean waits) {
        idle = waits;
    }

    boolean isIdle() {
        return idle;
    }

    /** Replaces what a terminal would act on, and not just show, so that users' text stays text. */
    static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int type = Character.getType(c);
            boolean active = type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR;
            safe.append(!active ? c : Character.isWhitespace(c) ? ' ' : '?');
        }
        return safe.toString();
    }

    /** Returns the stream for the answer, with the progress line out of its way. */
    synchronized PrintStream out() {
        erase();
        return out;
    }

    /** Prints a line of the answer that may hold the user's text. */
    void answer(String line) {
        out().print(printable(line) + "\n");
    }

    synchronized void say(String line) {
        out().flush();
        err.println(printable(line));
    }

    void report(Diagnostic diagnostic, String suffix) {
        say(Option.spell(diagnostic.severity()) + ": " + diagnostic + suffix);
    }

    void report(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            report(diagnostic, "");
        }
    }

    void showStackTraces() {
        debug = true;
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean cancelled() {
        return cancelled || (outer != null && outer.cancelled());
    }

    @Override
    public synchronized void started(int done, int total, String label) {
        point = total > 1 ? "[" + (done + 1) + "/" + total + "] " + label + " " : "";
        progress("", 0);
    }

    @Override
    public void progress(String stage, double fraction) {
        if (interactive && !cancelled) {
            draw(stage.isEmpty() ? "" : stage + " " + Math.round(100 * fraction) + "%");
        }
    }

    private synchronized void draw(String stage) {
        long now = System.nanoTime();
        if (now - drawnAt >= REDRAW_NANOS) {
            String line = printable(point + stage);
            err.print(ERASE_LINE + line.substring(0, Math.min(WIDTH, line.length())));
            err.flush();
            drawnAt = now;
            drawn = true;
        }
    }

    private void erase() {
        if (drawn) {
            err.print(ERASE_LINE);
            err.flush();
            drawn = false;
        }
    }

    @Override
    public void notice(Diagnostic news) {
        report(news, "");
    }

    @Override
    public synchronized void fault(Throwable cause) {
        if (debug) {
            erase();
            cause.printStackTrace(err);
        }
    }
}
