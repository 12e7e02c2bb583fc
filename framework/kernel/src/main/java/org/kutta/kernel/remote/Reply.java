package org.kutta.kernel.remote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Result;
import org.kutta.kernel.solve.Plan;
import org.kutta.kernel.steps.Solution;
import org.kutta.kernel.store.Codecs;
import org.kutta.kernel.store.Estimates;
import org.kutta.kernel.store.In;
import org.kutta.kernel.store.Out;
import org.kutta.kernel.store.ResultBytes;

/**
 * A worker's message.
 *
 * @param wanted if there is no solution yet, the files with which to send the job again
 * @param solution without the ports' values; for derivatives, it only says whether they broke down
 * @param bundles those drawn on, each as {@code NAME@VERSION}
 */
record Reply(
        List<String> wanted,
        Optional<Solution> solution,
        Optional<List<Map<String, Double>>> rates,
        List<String> bundles) {

    static Reply wanting(List<String> files) {
        return new Reply(files, Optional.empty(), Optional.empty(), List.of());
    }

    static Reply failure(String method, List<Diagnostic> reasons) {
        return new Reply(
                List.of(),
                Optional.of(Solution.refused(method, Plan.State.FAILED, reasons)),
                Optional.empty(),
                List.of());
    }

    byte[] bytes(Codecs codecs) {
        return Wire.bytes(out -> {
            out.texts(wanted);
            Wire.list(out, solution.stream().toList(), one -> write(one, out, codecs));
            Wire.list(
                    out,
                    rates.stream().toList(),
                    all -> Wire.list(out, all, one -> Wire.map(out, one, out::writeDouble)));
            out.texts(bundles);
        });
    }

    static Reply read(byte[] message, Codecs codecs) {
        In in = new In(message);
        try {
            return new Reply(
                    in.texts(),
                    Wire.list(in, () -> solution(in, codecs)).stream().findFirst(),
                    Wire.list(in, () -> Wire.list(in, () -> Wire.map(in, in::readDouble))).stream()
                            .findFirst(),
                    in.texts());
        } catch (IOException e) {
            throw new UncheckedIOException("A worker's reply is damaged", e);
        }
    }

    private static void write(Solution solution, Out out, Codecs codecs) throws IOException {
        Result result = solution.result();
        out.text(solution.method());
        ResultBytes.write(result.toBuilder().clearOutputs().restart(new byte[0]).build(result.status()), out, codecs);
        out.writeBoolean(solution.invalid());
        Wire.map(out, solution.restarts(), out::bytes);
        Wire.map(out, solution.found(), out::writeDouble);
        Wire.map(out, solution.errors(), estimate -> out.text(Estimates.text(estimate)));
    }

    private static Solution solution(In in, Codecs codecs) throws IOException {
        return new Solution(
                in.text(),
                ResultBytes.read(in, codecs),
                in.readBoolean(),
                null,
                Wire.map(in, in::bytes),
                Wire.map(in, in::readDouble),
                Wire.map(in, () -> Estimates.parse(in.text())));
    }
}
