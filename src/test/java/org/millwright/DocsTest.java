package org.millwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class DocsTest {
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)(?:#[^)]*)?\\)");
    private static final Pattern EXAMPLE = Pattern.compile("(?<![./\\w])examples/[\\w./-]*\\w");

    @TestFactory
    Stream<DynamicTest> everyLinkAndExampleExists() throws IOException {
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            pages.filter(page -> page.toString().endsWith(".md"))
                                    .sorted())
                    .toList()
                    .stream()
                    .map(page -> dynamicTest(page.toString(), () -> {
                        String text = Files.readString(page);
                        LINK.matcher(text)
                                .results()
                                .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                        .exists());
                        EXAMPLE.matcher(text)
                                .results()
                                .forEach(example ->
                                        assertThat(Path.of(example.group())).exists());
                    }));
        }
    }
}
