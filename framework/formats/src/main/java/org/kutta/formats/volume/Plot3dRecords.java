package org.kutta.formats.volume;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntToDoubleFunction;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.formats.text.Spool;

/** Writes the records of a multiblock PLOT3D file: as text, or as Fortran's unformatted records, little-endian and double. */
final class Plot3dRecords {
    private static final int PER_LINE = 4;
    private static final int CHUNK = 4096;

    private final OutputStream out;
    private final boolean formatted;

    Plot3dRecords(OutputStream out, boolean formatted) {
        this.out = out;
        this.formatted = formatted;
    }

    /** Writes the number of blocks, and their sizes. */
    void header(VolumeGrid grid) throws IOException {
        int dimensions = dimensions(grid);
        write(1, Integer.BYTES, n -> grid.blocks().size());
        write(
                dimensions * grid.blocks().size(),
                Integer.BYTES,
                n -> grid.blocks().get(n / dimensions).points(n % dimensions));
    }

    static int dimensions(VolumeGrid grid) {
        return grid.space() == VolumeGrid.Space.FULL ? 3 : 2;
    }

    void reals(int count, IntToDoubleFunction values) throws IOException {
        write(count, Double.BYTES, values);
    }

    private void write(int count, int width, IntToDoubleFunction values) throws IOException {
        if (formatted) {
            Spool spool = new Spool(out);
            StringBuilder text = spool.text();
            for (int n = 0; n < count; n++) {
                double value = values.applyAsDouble(n);
                text.append(width == Integer.BYTES ? Integer.toString((int) value) : Double.toString(value));
                text.append(n == count - 1 || (n + 1) % (width == Integer.BYTES ? 3 : PER_LINE) == 0 ? '\n' : ' ');
                spool.spill();
            }
            spool.finish();
            return;
        }
        if ((long) count * width > Integer.MAX_VALUE) {
            throw new InputException(Diagnostic.error(
                    "A block is too large for an unformatted PLOT3D record.", "Write it formatted, or split it."));
        }
        ByteBuffer buffer = ByteBuffer.allocate(CHUNK + 2 * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        buffer.putInt(count * width);
        for (int n = 0; n < count; n++) {
            if (width == Integer.BYTES) {
                buffer.putInt((int) values.applyAsDouble(n));
            } else {
                buffer.putDouble(values.applyAsDouble(n));
            }
            if (buffer.position() >= CHUNK) {
                out.write(buffer.array(), 0, buffer.position());
                buffer.clear();
            }
        }
        buffer.putInt(count * width);
        out.write(buffer.array(), 0, buffer.position());
    }
}
