package org.kutta.formats.cases;

import java.nio.file.Path;
import java.util.List;
import org.kutta.api.InputException;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.Node;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.osgi.service.component.annotations.Component;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads a case in YAML or JSON, which is a subset of it. */
@Component(service = FormatReader.class)
public final class CaseReader extends NamedReader<Node.Mapping> {
    private static final int MOST_CHARACTERS = 8 << 20;

    public CaseReader() {
        super("read.case", Node.Mapping.class, "a case in YAML or JSON (.yaml, .json)");
    }

    @Override
    public int recognises(Path file, byte[] content) {
        return List.of("yaml", "yml", "json").contains(Source.extension(file)) ? BY_NAME : FALLBACK;
    }

    @Override
    public Node.Mapping read(Path file, byte[] content, ReadContext context) {
        Source source = new Source(file, context);
        Text text = Text.read(source, content);
        String yaml = withoutTabs(text);
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(2 * MOST_CHARACTERS)
                .setBufferSize(yaml.length() + 2)
                .build();
        try {
            return new TreeBuilder(source, new ParserImpl(settings, new StreamReader(settings, yaml))).document();
        } catch (MarkedYamlEngineException e) {
            throw syntaxFault(text, e);
        } catch (YamlEngineException e) {
            throw source.fault(0, "The file is not YAML or JSON: " + e.getMessage() + ".", "Save it as plain text.");
        }
    }

    /** YAML forbids tabs. They are harmless between words and in JSON, and unambiguous if nothing else indents. */
    private static String withoutTabs(Text text) {
        StringBuilder yaml = new StringBuilder();
        int tabbed = 0;
        boolean spaced = false;
        for (int number = 1; number <= text.lines(); number++) {
            String line = text.line(number);
            String body = line.stripLeading();
            String indent = line.substring(0, line.length() - body.length());
            if (body.startsWith("// ") || line.startsWith("```")) {
                text.source().note(number, "Lines that start with // or ``` were read as comments.");
                body = "";
            }
            if (!body.isEmpty() && !body.startsWith("#")) {
                tabbed = tabbed == 0 && indent.contains("\t") ? number : tabbed;
                spaced |= indent.contains(" ");
            }
            requirePrintable(text.source(), number, body);
            yaml.append(indent.replace("\t", "  "))
                    .append(body.replace('\t', ' '))
                    .append('\n');
            if (yaml.length() > MOST_CHARACTERS) {
                throw text.source().fault(0, "The case is larger than 8 MB.", "Keep geometry in files of its own.");
            }
        }
        if (tabbed > 0 && !yaml.toString().stripLeading().startsWith("{")) {
            if (spaced) {
                throw text.source()
                        .fault(
                                tabbed,
                                "This line is indented with a tab and others with spaces, so its depth is unclear.",
                                "Indent with spaces only.");
            }
            text.source().note(tabbed, "Each tab that indents was read as two spaces.");
        }
        return yaml.toString();
    }

    private static void requirePrintable(Source source, int number, String line) {
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c != '\t' && Character.isISOControl(c)) {
                throw source.fault(number, "The line holds a control character (code " + (int) c + ").", "Delete it.");
            }
        }
    }

    private static InputException syntaxFault(Text text, MarkedYamlEngineException e) {
        String problem = String.valueOf(e.getProblem());
        String context = String.valueOf(e.getContext());
        int line = Math.min(text.lines(), e.getProblemMark().map(Mark::getLine).orElse(-1) + 1);
        int opened = e.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
        Source source = text.source();
        if (problem.contains("escape")) {
            return source.fault(
                    line,
                    "A backslash inside double quotes starts an escape, and this one is unknown.",
                    "Write paths with /, or double each backslash.");
        }
        if (context.contains("quoted scalar")) {
            return source.fault(opened, "A quotation mark opened here is never closed.", "Close it.");
        }
        if (context.contains("flow")) {
            return source.fault(
                    opened,
                    "A bracket opened here is not closed, or a comma is missing, by line " + line + ".",
                    "Match each [ and {, and put commas between items.");
        }
        if (context.contains("simple key")) {
            return source.fault(opened, "This line is not 'key: value'.", "Put a colon and a space after the key.");
        }
        if (problem.contains("mapping values")) {
            return source.fault(
                    line,
                    "A colon stands where no key can start.",
                    "Line this key up with its neighbours, check that the line above has a colon and a space,"
                            + " and quote text that holds a colon.");
        }
        if (context.contains("block")) {
            return source.fault(
                    line,
                    "This line does not fit the list or group that starts on line " + opened + ".",
                    "Indent items of one level equally, and look for a stray bracket or quotation mark.");
        }
        return source.fault(
                line, "The file is not valid YAML or JSON: " + problem + ".", "Quote text that starts with a symbol.");
    }
}
