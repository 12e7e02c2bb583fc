package org.kutta.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import org.kutta.api.result.Quantity;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Spool;

/** Rows of comma-separated values as in RFC 4180, whose text no spreadsheet takes for a formula. */
final class Csv {
    private final Spool spool;
    private final StringBuilder text;

    Csv(OutputStream out) {
        spool = new Spool(out);
        text = spool.text();
    }

    void row(Collection<?> cells) throws IOException {
        boolean first = true;
        for (Object cell : cells) {
            text.append(first ? "" : ",");
            first = false;
            if (cell instanceof Double number) {
                text.append(number.doubleValue());
            } else {
                label(cell.toString());
            }
        }
        text.append('\n');
        spool.spill();
    }

    private void label(String given) {
        String start = given.stripLeading();
        boolean formula =
                !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && Double.isNaN(Numbers.parse(start));
        boolean quoted = false;
        char[] label = (formula ? "'" + given : given).toCharArray();
        for (int i = 0; i < label.length; i++) {
            char c = label[i];
            quoted |= ",;\"\n\r\t".indexOf(c) >= 0;
            label[i] = Character.isISOControl(c) && "\n\r\t".indexOf(c) < 0 ? '\uFFFD' : c;
        }
        if (quoted) {
            text.append('"').append(new String(label).replace("\"", "\"\"")).append('"');
        } else {
            text.append(label);
        }
    }

    /** Returns a column's heading: its name, then any unit in brackets. */
    static String heading(Quantity quantity) {
        return quantity.unit().isEmpty() ? quantity.name() : quantity.name() + " [" + quantity.unit() + "]";
    }

    void finish() throws IOException {
        spool.finish();
    }
}
