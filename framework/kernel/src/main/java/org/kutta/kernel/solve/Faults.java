package org.kutta.kernel.solve;

import org.kutta.api.Diagnostic;

/** Puts unexpected failures into plain words. */
public final class Faults {
    private static final String MORE_MEMORY =
            "Lower the resolution, or give Java more memory, as in KUTTA_OPTS=-Xmx32g.";

    private Faults() {}

    /** Describes an exception from something with a name, such as a method. */
    public static Diagnostic describe(String who, Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            return Diagnostic.error(
                    who + " ran out of memory; the limit is "
                            + size(Runtime.getRuntime().maxMemory()) + ".",
                    MORE_MEMORY);
        }
        String detail = cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
        return Diagnostic.error(
                who + " stopped on an internal fault (" + detail + ").",
                "Please report it, with the case and the output of --debug.");
    }

    static Diagnostic tooLarge(String method, long bytes) {
        return Diagnostic.error(
                method + " would need about " + size(bytes) + " of memory; the limit is "
                        + size(Runtime.getRuntime().maxMemory()) + ".",
                MORE_MEMORY);
    }

    private static String size(long bytes) {
        return bytes < 1e9
                ? Math.round(bytes / 1e6) + " MB"
                : Diagnostic.number(Math.round(bytes / 1e8) / 10.0) + " GB";
    }
}
