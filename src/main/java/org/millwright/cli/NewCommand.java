package org.millwright.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.millwright.advisor.Domains;
import org.millwright.advisor.Forms;
import org.millwright.document.Place;
import org.millwright.reference.Template;
import org.millwright.report.TextPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Write a commented case to start from.",
        footer = {"%nExamples:", "  millwright new", "  millwright new press-fit > hub.yaml"})
final class NewCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "KIND", description = "The kind of case. Left out, the kinds are listed.")
    private @Nullable String kind;

    @Override
    public Integer call() throws IOException {
        if (kind == null) {
            return print(new TextPage()
                    .columns(
                            0,
                            Domains.kinds().stream()
                                    .map(each ->
                                            List.of(each.name(), each.form().label()))
                                    .toList())
                    .toString());
        }
        return print(Template.of(Forms.kind(kind, Place.NOWHERE)));
    }
}
