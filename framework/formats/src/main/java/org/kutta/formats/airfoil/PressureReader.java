package org.kutta.formats.airfoil;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kutta.api.field.SectionPressure;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.osgi.service.component.annotations.Component;

/** Reads a section's pressures: two columns, x and Cp, or any table whose heading names those. */
@Component(service = FormatReader.class)
public final class PressureReader extends NamedReader<SectionPressure> {
    private static final String ORDER = "List x/c and Cp from the upper trailing edge round the nose to the lower one.";
    private static final String GAP = "A row without a pressure was left out.";
    private static final List<String> X_NAMES = List.of("x", "x/c", "xc", "x_c");
    private static final String MISSING = "(?i)-+|n/?a|nan|#n/a|null";

    /** Where the two numbers stand among the words of a row. */
    private record Layout(int x, int cp, int width) {}

    public PressureReader() {
        super("read.section-pressure", SectionPressure.class, "section pressures (.csv, .dat, .txt)");
    }

    @Override
    public SectionPressure read(Path file, byte[] content, ReadContext context) {
        Source source = new Source(file, context);
        Text text = Text.read(source, content);
        Fields fields = new Fields(text);
        Layout layout = new Layout(0, 1, 2);
        List<SectionPressure.Tap> taps = new ArrayList<>();
        for (int line = 1; line <= text.lines(); line++) {
            List<String> words = fields.words(line);
            int numbers = 0;
            for (String word : words) {
                numbers += Double.isNaN(fields.number(word, line)) ? 0 : 1;
            }
            if (numbers == 0 && taps.isEmpty()) {
                layout = heading(text.line(line), layout);
            } else if (words.size() == layout.width() && !Double.isNaN(fields.number(words.get(layout.x()), line))) {
                addTap(fields, words, layout, line, taps);
            } else if (words.size() == 1 && numbers == 1 && !taps.isEmpty()) {
                source.note(line, GAP);
            } else if (2 * numbers > words.size() && numbers > 1) {
                throw source.fault(
                        line,
                        "The row has " + words.size() + " cells, where " + layout.width() + " are expected.",
                        "Give two columns, or a heading that names the columns x and Cp.");
            } else if (numbers > 0 && !taps.isEmpty()) {
                source.warn(
                        line, Source.quote(text.line(line)) + " was passed over.", "Correct it if it is a pressure.");
            }
        }
        SectionPressure pressure = new SectionPressure(taps);
        pressure.fault().ifPresent(cause -> {
            throw source.fault(0, cause, ORDER);
        });
        return pressure;
    }

    private static void addTap(
            Fields fields, List<String> words, Layout layout, int line, List<SectionPressure.Tap> taps) {
        Source source = fields.text().source();
        String word = words.get(layout.cp());
        double cp = fields.number(word, line);
        if (!Double.isNaN(cp)) {
            taps.add(new SectionPressure.Tap(fields.number(words.get(layout.x()), line), cp));
        } else if (word.matches(MISSING)) {
            source.note(line, GAP);
        } else if (!taps.isEmpty()) {
            throw source.fault(line, Source.quote(word) + " is not a number.", "Correct the row or remove it.");
        } else {
            source.warn(line, "The line was taken for a title.", "Correct it if it is the first pressure.");
        }
    }

    private static Layout heading(String line, Layout otherwise) {
        List<String> names = Fields.names(line);
        int x = X_NAMES.stream().mapToInt(names::indexOf).max().orElseThrow();
        int cp = names.indexOf("cp");
        return x >= 0 && cp >= 0 ? new Layout(x, cp, names.size()) : otherwise;
    }
}
