package org.kutta.kernel.remote;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.kutta.api.Diagnostic;
import org.kutta.api.Origin;
import org.kutta.api.Vec3;
import org.kutta.api.input.Node;
import org.kutta.api.result.Attachment;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.History;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.kernel.registry.Providers;
import org.kutta.kernel.registry.Registry;
import org.kutta.kernel.store.Codecs;
import org.kutta.kernel.store.In;
import org.kutta.kernel.store.Out;
import org.kutta.kernel.store.ResultBytes;

/** The bytes that go to a worker and into the run store. */
class WireTest {
    private final Codecs codecs = new Codecs(new Providers(new Registry(List::of).lease()));

    @Property(seed = "1", tries = 50)
    void aJobReadsBackAndOneThatIsCutShortIsRefused(
            @ForAll @CharRange(to = '\uD7FF') @StringLength(max = 20) String text,
            @ForAll double number,
            @ForAll byte[] state,
            @ForAll long seed)
            throws IOException {
        Node.Mapping tree = (Node.Mapping) Node.of(
                Map.of(text, List.of(number, Map.of("k", text), List.of())), new Origin(text, 7));
        Job job = new Job(
                new Job.Setting(text, "title", "folder", true, false, true),
                new Question(Question.Kind.SOLVE, tree, Map.of(text, state), Map.of(text, number), List.of()),
                Map.of(text, "hash"),
                Map.of(text, state));
        byte[] bytes = job.bytes("code");
        Job read = Job.read(bytes, "code");
        assertEquals(
                List.of(job.setting(), tree, job.question().values(), job.files()),
                List.of(read.setting(), read.question().tree(), read.question().values(), read.files()));
        assertArrayEquals(state, read.question().restarts().get(text));
        assertArrayEquals(state, read.contents().get(text));
        assertThrows(
                IOException.class,
                () -> Job.read(Arrays.copyOf(bytes, new Random(seed).nextInt(bytes.length)), "code"));
    }

    @Property(seed = "2", tries = 50)
    void aResultReadsBack(
            @ForAll @CharRange(to = '\uD7FF') @StringLength(max = 20) String text,
            @ForAll @Size(3) double[] numbers,
            @ForAll byte[] state)
            throws IOException {
        Quantity quantity = new Quantity(text, "m", Quantity.Frame.ROTATING, text + "?");
        Vec3 vector = Vec3.at(numbers, 0);
        Result result = Result.builder()
                .value(quantity, numbers[0])
                .table(Table.builder("t", text, List.of(quantity, Quantity.CP))
                        .row(text, numbers[1])
                        .plot(new Table.Plot(text, "Cp", "Cp", "", true))
                        .build())
                .mesh(new FieldMesh(
                        "m",
                        FieldMesh.Kind.WAKE,
                        numbers,
                        new int[] {0, 1},
                        new int[] {0},
                        List.of(new Field(quantity, Field.Site.POINT, 3, numbers))))
                .history(new History(text, List.of(numbers[2], Double.NaN)))
                .diagnostic(Diagnostic.warning(text, "remedy").on("wing").at(new Origin(text, 3)))
                .attachment(new Attachment("a", "bin", state))
                .output(text, List.of(vector, Optional.of(text), Map.of(text, numbers[0])))
                .restart(state)
                .build(Status.CONVERGED);
        Out out = new Out();
        ResultBytes.write(result, out, codecs);
        Result read = ResultBytes.read(new In(out.content()), codecs);
        assertEquals(
                List.of(
                        result.values(),
                        result.tables().get(0).rows(),
                        result.tables().get(0).plots(),
                        result.histories(),
                        result.diagnostics(),
                        result.outputs()),
                List.of(
                        read.values(),
                        read.tables().get(0).rows(),
                        read.tables().get(0).plots(),
                        read.histories(),
                        read.diagnostics(),
                        read.outputs()));
        assertArrayEquals(numbers, read.meshes().get(0).points());
        assertArrayEquals(numbers, read.meshes().get(0).fields().get(0).values());
        assertArrayEquals(state, read.attachments().get(0).content());
        assertArrayEquals(state, read.restart());
    }
}
