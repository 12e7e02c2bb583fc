package org.kutta.kernel.steps;

import java.util.List;

/**
 * A step by itself, or the steps of one loop in the order of a pass.
 *
 * @param back the links that lead from one pass to the next
 * @param wave the length of the longest chain of blocks that it depends on; blocks of one wave are independent
 */
record Block(List<String> steps, List<Link> back, int wave) {
    boolean isLoop() {
        return !back.isEmpty();
    }
}
