package org.kutta.kernel.remote;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.kutta.kernel.input.Mirror;
import org.kutta.kernel.registry.Digest;
import org.kutta.kernel.store.In;

/**
 * A message to a worker. It carries no version of its own, as only the very same code may read past its first field.
 *
 * @param files the hash of each file that the question needs, by its name in a {@link Mirror}
 * @param contents the files that the worker has said it lacks
 */
record Job(Setting setting, Question question, Map<String, String> files, Map<String, byte[]> contents) {
    /**
     * What all jobs of one run have in common.
     *
     * @param run tells the run from any other
     * @param folder that of the case, as a name in a mirror
     * @param stores whether the worker may use its run store
     */
    record Setting(
            String run, String title, String folder, boolean sharedOptions, boolean estimatesError, boolean stores) {}

    /** Sums up the hashes of some bundles in one. */
    static String digest(Map<String, String> code) {
        return new Digest().add(new TreeMap<>(code).toString()).finish();
    }

    byte[] bytes(String code) {
        return Wire.bytes(out -> {
            out.text(code);
            out.text(setting.run());
            out.text(setting.title());
            out.text(setting.folder());
            out.writeBoolean(setting.sharedOptions());
            out.writeBoolean(setting.estimatesError());
            out.writeBoolean(setting.stores());
            question.write(out, true);
            Wire.map(out, files, out::text);
            Wire.map(out, contents, out::bytes);
        });
    }

    static Job read(byte[] message, String code) throws IOException {
        In in = new In(message);
        if (!in.text().equals(code)) {
            throw new IOException("its bundles are not the worker's");
        }
        Setting setting =
                new Setting(in.text(), in.text(), in.text(), in.readBoolean(), in.readBoolean(), in.readBoolean());
        return new Job(setting, Question.read(in), Wire.map(in, in::text), Wire.map(in, in::bytes));
    }
}
