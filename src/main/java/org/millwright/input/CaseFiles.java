package org.millwright.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.millwright.document.InputException;
import org.millwright.document.Node;
import org.millwright.document.Place;

/** Reads the cases of a file or a stream. What cannot be read becomes one unreadable case. */
public final class CaseFiles {
    private CaseFiles() {}

    public static Stream<Node> read(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            return unreadable(name, "this is a folder. Name the files in it.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return read(stream, name);
        } catch (NoSuchFileException e) {
            return unreadable(name, "there is no such file. Check the name and the folder.");
        } catch (IOException e) {
            return unreadable(name, "the file cannot be read. Check its permissions.");
        }
    }

    public static Stream<Node> read(InputStream stream, String name) throws IOException {
        byte[] bytes = stream.readNBytes(InputLimits.CASE_FILE_BYTES + 1);
        if (bytes.length > InputLimits.CASE_FILE_BYTES) {
            return unreadable(
                    name,
                    "the file is larger than the limit of " + (InputLimits.CASE_FILE_BYTES >> 20) + " MB. Split it.");
        }
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return read(text, name);
        } catch (CharacterCodingException e) {
            return unreadable(name, "the file is not UTF-8 text. Save it as UTF-8.");
        }
    }

    public static Stream<Node> read(String raw, String name) {
        String text = raw.startsWith("\uFEFF") ? raw.substring(1) : raw;
        if (Documents.cases(text, name).findAny().isEmpty()) {
            return unreadable(name, "there is no case here. 'millwright new fit' writes one to start from.");
        }
        return Documents.cases(text, name);
    }

    private static Stream<Node> unreadable(String name, String message) {
        Place place = Place.whole(name);
        return Stream.of(new Node.Unreadable(new InputException(place, "", message), place));
    }
}
