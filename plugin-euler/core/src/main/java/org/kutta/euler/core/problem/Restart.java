package org.kutta.euler.core.problem;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.euler.core.mesh.FlowCells;
import org.kutta.euler.core.mesh.State;

/**
 * A solved flow, from which another solve on a grid of the same size can start.
 *
 * <p>Format 1 is big-endian: the mark {@code KEUL}, the format, the free stream's velocity as three floats, the number of
 * blocks, each block's three cell counts, and then density, velocity and pressure as five floats a cell.
 */
public final class Restart {
    private static final int MARK = 0x4b45554c;
    private static final int FORMAT = 1;

    private final ByteBuffer data;
    private final Vec3 velocity;

    private Restart(ByteBuffer data) {
        this.data = data;
        velocity = new Vec3(data.getFloat(), data.getFloat(), data.getFloat());
    }

    public static byte[] of(FlowCells cells, State freeStream) {
        ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(20 + length(cells)))
                .putInt(MARK)
                .putInt(FORMAT);
        out.putFloat((float) freeStream.u).putFloat((float) freeStream.v).putFloat((float) freeStream.w);
        out.putInt(cells.shape().length / 3);
        Arrays.stream(cells.shape()).forEach(out::putInt);
        cells.visit(
                state -> {
                    out.putFloat((float) state.density)
                            .putFloat((float) state.u)
                            .putFloat((float) state.v);
                    out.putFloat((float) state.w).putFloat((float) state.pressure);
                },
                false);
        return out.array();
    }

    private static long length(FlowCells cells) {
        return 4 * (1 + cells.shape().length + (long) State.EQUATIONS * cells.count());
    }

    /** Opens a state, unless it is of another kind or a later format. */
    public static Optional<Restart> read(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes);
        return bytes.length >= 24 && data.getInt() == MARK && data.getInt() == FORMAT
                ? Optional.of(new Restart(data))
                : Optional.empty();
    }

    /** Returns how far its free stream's velocity is from another's, in units of the speed of sound. */
    public double distance(State freeStream) {
        return velocity.distance(freeStream.velocity());
    }

    /**
     * Writes the flow into a mesh, with the change of free stream added to every velocity.
     *
     * @return whether it fits the mesh and is whole; if not, the mesh's flow is spoilt
     */
    public boolean writeTo(FlowCells cells, State freeStream, double gamma) {
        ByteBuffer in = data.duplicate();
        int[] shape = cells.shape();
        if (in.remaining() != length(cells) || in.getInt() != shape.length / 3) {
            return false;
        }
        for (int count : shape) {
            if (in.getInt() != count) {
                return false;
            }
        }
        Vec3 change = freeStream.velocity().minus(velocity);
        boolean[] sound = {true};
        cells.visit(
                state -> {
                    state.set(
                            in.getFloat(),
                            new Vec3(in.getFloat(), in.getFloat(), in.getFloat()).plus(change),
                            in.getFloat(),
                            gamma);
                    sound[0] &=
                            state.density > 0 && state.pressure > 0 && Double.isFinite(state.enthalpy + state.density);
                },
                true);
        return sound[0];
    }
}
