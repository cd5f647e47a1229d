package org.millwright.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.millwright.advisor.Advisor;
import org.millwright.advisor.Request;
import org.millwright.report.JsonReport;
import org.millwright.report.Report;
import org.millwright.report.TextReport;
import org.millwright.report.html.HtmlReport;

/** The formats of a report. */
enum Format {
    TEXT,
    JSON,
    HTML;

    /** An HTML report always shows its worked steps. */
    Request shape(Request request) {
        return this == HTML ? request.withSteps() : request;
    }

    Report open(OutputStream stream, Advisor advisor) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        return switch (this) {
            case TEXT -> new TextReport(out, advisor.catalogue());
            case JSON -> new JsonReport(out);
            case HTML -> new HtmlReport(out, advisor.catalogue());
        };
    }
}
