package org.kutta.formats.surface;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.kutta.api.InputException;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.kutta.formats.text.Words;

/** Reads the keywords and arrays of a legacy VTK file. Keywords are always text; arrays may be big-endian binary. */
sealed interface VtkCursor {
    /** Returns the next word in upper case, or an empty string at the end. */
    String word();

    double[] array(long count, String type);

    InputException fault(String cause, String remedy);

    default int count() {
        String word = word();
        double value = Numbers.parse(word);
        if (!Numbers.isWhole(value, 0, Integer.MAX_VALUE)) {
            throw fault(Source.quote(word) + " stands where a count should.", "Export the file again.");
        }
        return (int) value;
    }

    /** Reads the given keyword if it comes next. */
    boolean skip(String keyword);

    /** Returns a cursor that stands after the header. */
    static VtkCursor open(Source source, byte[] bytes) {
        List<String> head = Text.head(bytes).lines().limit(3).toList();
        if (head.size() == 3 && head.get(2).strip().equals("binary")) {
            return new Binary(source, bytes);
        }
        Text text = Text.read(source, bytes);
        for (int line = 1; line <= text.lines(); line++) {
            if (text.line(line).strip().equalsIgnoreCase("ascii")) {
                return new Formatted(new Words(new Fields(text), line + 1));
            }
        }
        throw source.fault(3, "The file is not legacy VTK: no line says ASCII or BINARY.", "Save it as legacy VTK.");
    }

    /** A text file. */
    record Formatted(Words words) implements VtkCursor {
        @Override
        public String word() {
            return words.word().toUpperCase(Locale.ROOT);
        }

        @Override
        public boolean skip(String keyword) {
            return words.peek().equalsIgnoreCase(keyword) && !word().isEmpty();
        }

        @Override
        public double[] array(long count, String type) {
            double[] values = words.numbers(count, "an array");
            if (words.hasNumber()) {
                throw fault("An array has more than the " + count + " numbers declared.", "Check its count.");
            }
            return values;
        }

        @Override
        public InputException fault(String cause, String remedy) {
            return words.fault(cause, remedy);
        }
    }

    /** A binary file. */
    final class Binary implements VtkCursor {
        private final Source source;
        private final byte[] bytes;
        private int at;

        Binary(Source source, byte[] bytes) {
            this.source = source;
            this.bytes = bytes;
            for (int line = 0; line < 3; line++) {
                skipLine();
            }
        }

        private void skipLine() {
            while (at < bytes.length && bytes[at] != '\n') {
                at++;
            }
            at = Math.min(at + 1, bytes.length);
        }

        @Override
        public String word() {
            while (at < bytes.length && (bytes[at] & 0xFF) <= ' ') {
                at++;
            }
            int start = at;
            while (at < bytes.length && (bytes[at] & 0xFF) > ' ') {
                at++;
            }
            return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1).toUpperCase(Locale.ROOT);
        }

        @Override
        public boolean skip(String keyword) {
            int start = at;
            boolean found = word().equals(keyword);
            at = found ? at : start;
            return found;
        }

        @Override
        public double[] array(long count, String type) {
            int size = switch (type) {
                case "CHAR", "UNSIGNED_CHAR" -> 1;
                case "FLOAT", "INT", "UNSIGNED_INT", "VTKTYPEINT32", "VTKIDTYPE" -> 4;
                case "DOUBLE", "LONG", "UNSIGNED_LONG", "VTKTYPEINT64" -> 8;
                default -> throw fault("Arrays of " + Source.quote(type) + " cannot be read.", "Export without them.");
            };
            skipLine();
            if (count > (bytes.length - at) / size) {
                throw fault("The file ends inside an array.", "Export or copy it again.");
            }
            ByteBuffer buffer = ByteBuffer.wrap(bytes, at, (int) count * size);
            at += (int) count * size;
            double[] values = new double[(int) count];
            for (int i = 0; i < values.length; i++) {
                if (type.equals("FLOAT") || type.equals("DOUBLE")) {
                    values[i] = size == 4 ? buffer.getFloat() : buffer.getDouble();
                } else {
                    values[i] = (double) (size == 1 ? buffer.get() : size == 4 ? buffer.getInt() : buffer.getLong());
                }
            }
            return values;
        }

        @Override
        public InputException fault(String cause, String remedy) {
            return source.fault(0, cause, remedy);
        }
    }
}
