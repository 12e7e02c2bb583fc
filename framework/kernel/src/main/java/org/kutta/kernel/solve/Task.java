package org.kutta.kernel.solve;

import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Node;
import org.kutta.kernel.input.CasePath;
import org.kutta.kernel.input.Scope;
import org.kutta.kernel.input.Trees;

/**
 * The case of one method, before its expressions are evaluated.
 *
 * @param step the step's name, or empty if the case has none
 * @param tree what the method sees
 * @param sharedOptions whether the options may have been written for another method than the one that runs
 */
public record Task(String step, Node.Mapping tree, Scope scope, boolean sharedOptions) {
    /** Tells apart the solves of a point that each have their own work to share with the next point. */
    String role() {
        return step + " "
                + CasePath.get(tree, "options." + Resolution.OPTION.name())
                        .map(Trees::text)
                        .orElse("");
    }
}
