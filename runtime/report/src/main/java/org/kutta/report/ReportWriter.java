package org.kutta.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.kutta.api.output.FormatWriter;
import org.kutta.api.result.RunRecord;
import org.osgi.service.component.annotations.Component;

/** Writes {@code report.html}: the run as data, with the scripts that draw it. */
@Component(service = FormatWriter.class)
public final class ReportWriter implements FormatWriter<RunRecord> {
    private static final String CHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

    @Override
    public String id() {
        return "write.run.html";
    }

    @Override
    public Class<RunRecord> type() {
        return RunRecord.class;
    }

    @Override
    public String extension() {
        return "html";
    }

    @Override
    public void write(RunRecord run, OutputStream out) throws IOException {
        Blobs blobs = new Blobs();
        String data = new RunData(run, blobs).json();
        // The page has a {{name}} wherever something goes in.
        String page = new String(Html.resource("report.html"), StandardCharsets.UTF_8);
        int done = 0;
        for (int open = page.indexOf("{{"); open >= 0; open = page.indexOf("{{", done)) {
            write(out, page.substring(done, open));
            done = page.indexOf("}}", open) + 2;
            String name = page.substring(open + 2, done - 2);
            switch (name) {
                case "title" -> write(out, Html.escaped(run.title().isBlank() ? "Kutta report" : run.title()));
                case "data" -> write(out, data);
                case "blobs" -> blobs.writeTo(out);
                case "charts" -> out.write(Html.resource(CHARTS));
                default -> writeWithoutImports(Html.resource(name), out);
            }
        }
        write(out, page.substring(done));
    }

    /** The scripts are modules that share one scope in the page, so their leading import lines go. */
    private static void writeWithoutImports(byte[] script, OutputStream out) throws IOException {
        String text = new String(script, StandardCharsets.ISO_8859_1);
        int start = 0;
        while (text.startsWith("import ", start)) {
            start = text.indexOf('\n', start) + 1;
        }
        out.write(script, start, script.length - start);
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
