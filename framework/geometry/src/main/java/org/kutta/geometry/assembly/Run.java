package org.kutta.geometry.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An exposed stretch of a lifting surface, in order of span parameter.
 *
 * @param start empty at a free end
 * @param end empty at a free end
 */
public record Run(Lifter lifter, Optional<Root> start, Optional<Root> end) {
    /** Splits a surface at its own roots. */
    static List<Run> of(Lifter lifter, List<Root> roots) {
        List<Root> ordered = roots.stream()
                .filter(root -> root.guest() == lifter)
                .sorted(Comparator.comparingDouble((Root root) -> root.contact().deep())
                        .thenComparingInt(Root::direction))
                .toList();
        List<Run> runs = new ArrayList<>();
        Optional<Root> start = Optional.empty();
        for (int i = 0; i < ordered.size(); i++) {
            Root root = ordered.get(i);
            if (i > 0 && root.direction() == ordered.get(i - 1).direction()) {
                throw root.contact()
                        .refusal(
                                "it enters '" + ordered.get(i - 1).host().part() + "' at the same place",
                                "Move it so that its root lies in only one of them.");
            }
            if (root.direction() < 0) {
                runs.add(new Run(lifter, start, Optional.of(root)));
            }
            start = Optional.of(root);
        }
        if (start.map(root -> root.direction() > 0).orElse(true)) {
            runs.add(new Run(lifter, start, Optional.empty()));
        }
        return runs;
    }

    public List<Root> roots() {
        return Stream.concat(start.stream(), end.stream()).toList();
    }

    /** Returns the span parameter where it starts, at mid-chord. */
    public double from() {
        return start.map(root -> root.span(0.5)).orElse(0.0);
    }

    /** Returns the span parameter where it ends, at mid-chord. */
    public double to() {
        return end.map(root -> root.span(0.5)).orElse(1.0);
    }
}
