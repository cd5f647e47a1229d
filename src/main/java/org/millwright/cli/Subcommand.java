package org.millwright.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.millwright.advisor.Advisor;
import picocli.CommandLine.ParentCommand;

/** What every command has: the streams, and the advisor. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable Main main;

    Streams streams() {
        return Objects.requireNonNull(main).streams();
    }

    Advisor advisor() {
        return Advisor.builtIn();
    }

    int print(String text) throws IOException {
        streams().out().write(text.getBytes(StandardCharsets.UTF_8));
        streams().out().flush();
        return ExitStatus.PASSED;
    }
}
