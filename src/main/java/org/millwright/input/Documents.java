package org.millwright.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.millwright.document.InputException;
import org.millwright.document.Node;
import org.millwright.document.Place;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses YAML and JSON text. */
public final class Documents {
    private static final JsonFactory YAML = new AnchoredYaml();
    private static final Pattern DOCUMENT_START = Pattern.compile("^---(?=\\s|$)", Pattern.MULTILINE);

    private Documents() {}

    /**
     * The cases in a text: YAML documents, JSON values, or a list of either. Each document is parsed alone and only
     * when the stream reaches it, so a syntax error spoils one case and no more.
     */
    public static Stream<Node> cases(String text, String file) {
        return documents(text, file)
                .flatMap(node -> node instanceof Node.Sequence ? node.items().stream() : Stream.of(node))
                .filter(node -> !(node instanceof Node.Blank));
    }

    /** The one document of a knowledge file. */
    public static Node single(String text, String file) {
        List<Node> nodes = yaml(text, file, 0).stream()
                .filter(node -> !(node instanceof Node.Blank))
                .toList();
        if (nodes.size() > 1) {
            throw new InputException(
                    nodes.get(1).place(), "", "only one document is read from this file. Remove the ---.");
        }
        return nodes.isEmpty() ? new Node.Mapping(Map.of(), Place.whole(file)) : nodes.get(0);
    }

    private static Stream<Node> documents(String text, String file) {
        String start = text.stripLeading();
        if ((start.startsWith("{") || start.startsWith("["))
                && !DOCUMENT_START.matcher(text).find()) {
            List<Node> json = parse(new JsonFactory(), text, file, 0);
            boolean wellFormed = json.stream().noneMatch(Node.Unreadable.class::isInstance);
            if (wellFormed || json.size() > 1 || file.toLowerCase(Locale.ROOT).matches(".*\\.jsonl?")) {
                return json.stream();
            }
        }
        return split(text).stream()
                .flatMap(part -> yaml(text.substring(part.from(), part.to()), file, part.linesBefore()).stream());
    }

    private record Part(int from, int to, int linesBefore) {}

    private static List<Part> split(String text) {
        List<Part> parts = new ArrayList<>();
        Matcher marker = DOCUMENT_START.matcher(text);
        int from = 0;
        int lines = 0;
        while (marker.find()) {
            String part = text.substring(from, marker.start());
            if (!part.startsWith("%")) {
                parts.add(new Part(from, marker.start(), lines));
                lines += (int) part.lines().count();
                from = marker.start();
            }
        }
        parts.add(new Part(from, text.length(), lines));
        return parts;
    }

    private static List<Node> yaml(String text, String file, int linesBefore) {
        // Text pasted from a web page is indented with non-breaking spaces, which YAML takes for letters.
        return parse(YAML, text.replace('\u00A0', ' '), file, linesBefore);
    }

    private static List<Node> parse(JsonFactory format, String text, String file, int linesBefore) {
        List<Node> nodes = new ArrayList<>();
        try (JsonParser parser = format.createParser(new StringReader(text))) {
            while (parser.nextToken() != null) {
                nodes.add(new TreeReader(parser, file, linesBefore).read());
            }
        } catch (InputException e) {
            nodes.add(new Node.Unreadable(e, e.faults().get(0).place()));
        } catch (JsonProcessingException e) {
            nodes.add(syntaxError(e, format.getFormatName(), file, linesBefore));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return nodes;
    }

    private static Node syntaxError(JsonProcessingException e, String format, String file, int linesBefore) {
        int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
        String problem = e.getOriginalMessage()
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll(" \\((start marker|for \\w+ starting) at .*", "");
        if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            line = marked.getProblemMark().getLine() + 1;
            problem = marked.getProblem();
        }
        Place place = Place.line(file, linesBefore + line);
        String remedy = problem.contains("TAB")
                ? "Indent with spaces, not tabs."
                : "Check the indentation, brackets and quotes on this line and the one before.";
        return new Node.Unreadable(
                new InputException(place, "", "this is not valid " + format + " (" + problem + "). " + remedy), place);
    }
}
