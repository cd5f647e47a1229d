package org.millwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.millwright.advisor.Request;
import org.millwright.document.Node;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "advise",
        description = "Search and recommend.",
        footer = {
            "%nExamples:",
            "  millwright advise examples/gear-hub.yaml",
            "  millwright advise hub.yaml --all --format json"
        })
final class AdviseCommand extends CaseCommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Cases in YAML or JSON; - is standard input.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--all", description = "List every candidate, not just the best few and the notable rejections.")
    private boolean all;

    @Override
    Request request() {
        return Request.of(Request.Task.ADVISE).listingAll(all);
    }

    @Override
    Stream<Node> cases() {
        return files.stream().flatMap(this::read);
    }
}
