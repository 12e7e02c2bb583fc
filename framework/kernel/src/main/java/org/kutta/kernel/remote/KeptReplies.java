package org.kutta.kernel.remote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.kernel.registry.Digest;
import org.kutta.kernel.steps.Solution;
import org.kutta.kernel.store.Codecs;
import org.kutta.kernel.store.RunStore;
import org.kutta.kernel.store.Stored;

/** Workers' replies in the driver's run store, from which a study resumes whichever workers are there by then. */
final class KeptReplies {
    private final RunStore store;
    private final Job.Setting setting;
    private final String code;
    private final Codecs codecs;

    KeptReplies(RunStore store, Job.Setting setting, String code, Codecs codecs) {
        this.store = store;
        this.setting = setting;
        this.code = code;
        this.codecs = codecs;
    }

    /** Returns the key of a question, given what identifies each of its files. */
    String key(Question question, List<String> files) {
        return new Digest()
                .add("reply " + code + " " + setting.sharedOptions() + " " + setting.estimatesError())
                .add(Wire.bytes(out -> question.write(out, false)))
                .addAll(files)
                .finish();
    }

    Optional<Reply> load(String key, Question question) {
        return store.read(key, codecs)
                .filter(stored ->
                        stored.conditions().isEmpty() || stored.conditions().equals(places(question)))
                .map(stored -> Reply.read(stored.result().restart(), codecs));
    }

    /** Keeps a reply, unless it is a refusal or a breakdown, which another worker might not meet. */
    void save(String key, Question question, Reply reply) {
        Solution solution = reply.solution().orElseThrow();
        Status status = solution.result().status();
        if (status != Status.CONVERGED && status != Status.NOT_CONVERGED) {
            return;
        }
        boolean citesPlaces = solution.result().diagnostics().stream()
                .anyMatch(one -> !one.origin().file().isEmpty());
        Result wrapped = Result.builder().restart(reply.bytes(codecs)).build(Status.CONVERGED);
        Stored stored = new Stored(citesPlaces ? places(question) : Map.of(), List.of(), Set.of(), wrapped);
        store.write(key, setting.title(), solution.method(), stored, codecs);
    }

    private static Map<String, String> places(Question question) {
        return Map.of("places", Digest.of(Wire.bytes(out -> Wire.node(out, question.tree(), true))));
    }
}
