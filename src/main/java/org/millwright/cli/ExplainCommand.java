package org.millwright.cli;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.millwright.advisor.Request;
import org.millwright.document.Node;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Show the worked steps and the rules behind one verdict.",
        footer = {
            "%nExamples:",
            "  millwright explain examples/gear-hub.yaml",
            "  millwright explain examples/gear-hub.yaml H7/p6"
        })
final class ExplainCommand extends CaseCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "Cases in YAML or JSON; - is standard input.")
    private String file = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "CANDIDATE",
            description =
                    "A candidate's id, listed or not. By default the case's own design, or else the best candidate.")
    private @Nullable String candidate;

    @Override
    Request request() {
        return Request.of(Request.Task.EXPLAIN).about(candidate);
    }

    @Override
    Stream<Node> cases() {
        return read(file);
    }
}
