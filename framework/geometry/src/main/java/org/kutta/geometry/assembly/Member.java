package org.kutta.geometry.assembly;

/** One connected shape of the whole vehicle. A mirror image is a member of its own, and equals only itself. */
public abstract sealed class Member permits Lifter, Hull {
    private final String part;
    private final String tag;

    Member(String part, String tag) {
        this.part = part;
        this.tag = tag;
    }

    /** Returns the name of its component. */
    public String part() {
        return part;
    }

    /** Returns the surface tag of its skin. */
    public String tag() {
        return tag;
    }
}
