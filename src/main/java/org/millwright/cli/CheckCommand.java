package org.millwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.millwright.advisor.Request;
import org.millwright.document.Node;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Judge a design as given.",
        footer = {
            "%nExamples:",
            "  millwright check examples/small-end-bush.yaml",
            "  millwright check drawings/*.yaml --format json"
        })
final class CheckCommand extends CaseCommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Cases in YAML or JSON; - is standard input.")
    private List<String> files = new ArrayList<>();

    @Override
    Request request() {
        return Request.of(Request.Task.CHECK);
    }

    @Override
    Stream<Node> cases() {
        return files.stream().flatMap(this::read);
    }
}
