package org.kutta.optimizer.disc;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.kutta.api.solver.RunContext;

/** What an interrupted design goes on from: the latest checkpoint of each of its flows, and the cycles so far. */
final class Progress {
    /** The numbers of a design's flows. */
    static final int ALONE = 0, FIRST = 1, DESIGNED = 2;

    /** "KDS" and the layout's version. */
    private static final int MARK = 0x4b445301;

    private final RunContext run;
    private final byte[][] flows = new byte[DESIGNED + 1][0];
    private double[] errors = {};
    private double[] offsets = {};
    private boolean isResumed;

    /** Takes up the run's checkpoint, if it has a whole one. */
    Progress(RunContext run) {
        this.run = run;
        run.restart().ifPresent(this::read);
    }

    boolean isResumed() {
        return isResumed;
    }

    /** Returns the context for one flow, with checkpoints of its own. */
    RunContext of(int stage) {
        return new StageContext(run, flows[stage], state -> {
            flows[stage] = state;
            offer();
        });
    }

    /** Keeps the errors of the cycles so far, and the lines that they have left. */
    void keep(List<Double> history, List<Line> lines) {
        errors = history.stream().mapToDouble(Double::doubleValue).toArray();
        offsets = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.offset))
                .toArray();
        offer();
    }

    /** Moves the lines to where they were kept, and returns the errors of the cycles that took them there. */
    List<Double> restore(List<Line> lines) {
        if (offsets.length != lines.size() * Line.X.length) {
            return List.of();
        }
        for (int n = 0; n < lines.size(); n++) {
            System.arraycopy(offsets, n * Line.X.length, lines.get(n).offset, 0, Line.X.length);
        }
        return Arrays.stream(errors).boxed().toList();
    }

    private void offer() {
        int length = Integer.BYTES * (3 + flows.length) + Double.BYTES * (errors.length + offsets.length);
        ByteBuffer out = ByteBuffer.allocate(
                length + Arrays.stream(flows).mapToInt(flow -> flow.length).sum());
        out.putInt(MARK);
        for (double[] numbers : List.of(errors, offsets)) {
            out.putInt(Double.BYTES * numbers.length);
            Arrays.stream(numbers).forEach(out::putDouble);
        }
        Arrays.stream(flows).forEach(flow -> out.putInt(flow.length).put(flow));
        run.checkpoint(out.array());
    }

    private void read(byte[] state) {
        ByteBuffer in = ByteBuffer.wrap(state);
        if (in.remaining() < Integer.BYTES || in.getInt() != MARK) {
            return;
        }
        byte[][] parts = new byte[2 + flows.length][];
        for (int n = 0; n < parts.length; n++) {
            int length = in.remaining() < Integer.BYTES ? -1 : in.getInt();
            if (length < 0 || length > in.remaining()) {
                return;
            }
            parts[n] = new byte[length];
            in.get(parts[n]);
        }
        errors = numbers(parts[0]);
        offsets = numbers(parts[1]);
        System.arraycopy(parts, 2, flows, 0, flows.length);
        isResumed = true;
    }

    private static double[] numbers(byte[] bytes) {
        double[] numbers = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
        return numbers;
    }
}
