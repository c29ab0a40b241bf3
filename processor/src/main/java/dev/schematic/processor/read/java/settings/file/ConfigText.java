package dev.schematic.processor.read.java.settings.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.ResourceFiles;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes a file as Boot does. */
final class ConfigText {
    private ConfigText() {}

    /** ISO-8859-1, unless an import states another encoding. */
    static String ofProperties(ResourceFiles.Found file, @Nullable Charset stated) throws MalformedConfigException {
        String text = (stated == null ? ISO_8859_1 : stated)
                .decode(file.content().duplicate())
                .toString();
        if (text.startsWith("\u00FF\u00FE") || text.startsWith("\u00FE\u00FF") || text.lastIndexOf(0, 1) >= 0) {
            throw new MalformedConfigException(
                    Tag.ENCODING,
                    new Origin.InFile(file.name(), 1, 1),
                    "This file is in UTF-16 or UTF-32, but Spring Boot reads it as ISO-8859-1. Save it with that encoding.");
        }
        return withPlainLineEnds(text);
    }

    /** UTF-8, or UTF-16 with a byte-order mark. */
    static String ofYaml(ResourceFiles.Found file) throws MalformedConfigException {
        ByteBuffer bytes = file.content().duplicate();
        int mark = bytes.remaining() < 2 ? 0 : bytes.getChar(0);
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : UTF_8;
        CharBuffer decoded = CharBuffer.allocate(bytes.remaining());
        boolean failed = charset.newDecoder().decode(bytes, decoded, true).isError();
        String text = withPlainLineEnds(decoded.flip().toString());
        if (failed) {
            throw new MalformedConfigException(
                    Tag.ENCODING,
                    originAt(file.name(), text, text.length()),
                    "This is not valid " + charset.name()
                            + ", so Spring Boot cannot read it. Save the file with the encoding UTF-8.");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    static Origin originAt(String file, String text, int offset) {
        int line = 1;
        for (int i = 0; i < offset; i++) {
            line += text.charAt(i) == '\n' ? 1 : 0;
        }
        return new Origin.InFile(file, line, offset - text.lastIndexOf('\n', offset - 1));
    }

    private static String withPlainLineEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
