package org.kutta.geometry.assembly;

/** One connected shape of the whole vehicle. A mirror image is a member of its own, and equals only itself. */
public sealed interface Member permits Lifter, Hull {
    /** Returns the name of its component. */
    String part();

    /** Returns the surface tag of its skin. */
    String tag();
}
