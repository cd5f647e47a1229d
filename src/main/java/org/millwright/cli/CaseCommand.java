package org.millwright.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.millwright.advice.Advice;
import org.millwright.advice.Problem;
import org.millwright.advisor.Advisor;
import org.millwright.advisor.Request;
import org.millwright.document.Node;
import org.millwright.input.CaseFiles;
import org.millwright.report.Report;
import org.millwright.units.UnitSystem;
import picocli.CommandLine.Option;

/** A command that answers cases and reports on each in turn. */
abstract class CaseCommand extends Subcommand {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json or html.")
    private Format format = Format.TEXT;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the report to this file.")
    private @Nullable Path output;

    @Option(
            names = "--units",
            paramLabel = "UNITS",
            description = "metric or inch. By default, as the case is written.")
    private @Nullable UnitSystem units;

    abstract Request request();

    abstract Stream<Node> cases();

    @Override
    public Integer call() throws IOException {
        if (output == null) {
            return report(streams().out());
        }
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        int status = report(whole);
        Files.write(output, whole.toByteArray());
        return status;
    }

    Stream<Node> read(String file) {
        try {
            return file.equals("-") ? CaseFiles.read(streams().in(), "standard input") : CaseFiles.read(Path.of(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int report(OutputStream out) throws IOException {
        Advisor advisor = advisor();
        Request request = format.shape(request().in(units));
        Report report = format.open(out, advisor);
        int status = ExitStatus.PASSED;
        for (Iterator<Node> cases = cases().iterator(); cases.hasNext(); ) {
            Node document = cases.next();
            try {
                Advice advice = advisor.answer(document, request);
                report.write(advice);
                status = Math.max(status, ExitStatus.of(advice.verdict()));
            } catch (RuntimeException e) {
                report.write(Advice.unreadable(
                        "", "", List.of(new Problem(document.place().toString(), "", Main.internalFault(e)))));
                status = ExitStatus.INTERNAL_FAULT;
            }
        }
        report.finish();
        return status;
    }
}
