package org.kutta.api.geometry;

import java.util.List;
import org.kutta.api.InputException;
import org.kutta.api.Variant;
import org.kutta.api.input.Option;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Builds components from a case. Its id is the value of their {@code type} key. */
@ConsumerType
public interface PartType extends Variant {
    /** Says in a sentence what it is, for the case reference. */
    String summary();

    /** Declares its keys, other than {@code type}. */
    List<Option> options();

    /**
     * Builds a component.
     *
     * @throws InputException with every fault found
     */
    Part build(String name, Settings settings, ReadContext context);

    /** Ranks this type as a source of default reference quantities; wings rank highest, at 100. */
    default int referenceRank() {
        return 0;
    }
}
