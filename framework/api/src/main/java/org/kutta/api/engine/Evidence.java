package org.kutta.api.engine;

import java.util.List;

/** The verdicts of one validation, from which its report is written. */
public record Evidence(List<Verdict> verdicts) {
    public Evidence {
        verdicts = List.copyOf(verdicts);
    }
}
