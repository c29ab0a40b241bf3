package dev.schematic.processor.read.java.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.ResourceFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A properties file, with the lines of its values and Boot's additions: several documents, and {@code key[]}. */
final class PropertiesDocuments {
    private PropertiesDocuments() {}

    /** Boot reads it as ISO-8859-1, unless an import states another encoding. */
    static List<ConfigDocument> parse(ResourceFiles.Found file, @Nullable Charset stated) {
        String text =
                requireNonNullElse(stated, ISO_8859_1).decode(file.content()).toString();
        if (text.startsWith("\u00FF\u00FE") || text.startsWith("\u00FE\u00FF") || text.lastIndexOf(0, 1) >= 0) {
            throw new UnreadableFileException(
                    Tag.ENCODING,
                    new Origin.InFile(file.name(), 1, 1),
                    "This file is in UTF-16 or UTF-32, but Spring Boot reads it as ISO-8859-1. Save it with that encoding.");
        }
        List<ConfigDocument> documents = new ArrayList<>(List.of(new ConfigDocument()));
        String[] lines = text.split("\r\n?|\n", -1);
        int next = 0;
        while (next < lines.length) {
            int first = next++;
            String start = lines[first].stripLeading();
            if (isSeparator(lines, first)) {
                documents.add(new ConfigDocument());
            } else if (!start.isEmpty() && !isComment(start)) {
                while (next < lines.length && continues(lines[next - 1])) {
                    next++;
                }
                Origin origin = new Origin.InFile(file.name(), first + 1, lines[first].length() - start.length() + 1);
                String entry = String.join("\n", Arrays.copyOfRange(lines, first, next));
                add(entry, origin, documents.get(documents.size() - 1));
            }
        }
        return documents;
    }

    /** The XML form. The JDK's reader gives no lines, and fetches nothing. */
    static List<ConfigDocument> parseXml(ResourceFiles.Found file) {
        Origin whole = new Origin.InFile(file.name(), 0, 0);
        byte[] bytes = new byte[file.content().remaining()];
        file.content().get(bytes);
        Properties properties = new Properties();
        try {
            properties.loadFromXML(new ByteArrayInputStream(bytes));
        } catch (IOException malformed) {
            throw new UnreadableFileException(
                    Tag.SYNTAX,
                    whole,
                    "Spring Boot reads this file as XML properties, which it is not. Correct it, or give it another name.");
        }
        ConfigDocument document = new ConfigDocument();
        new TreeSet<>(properties.stringPropertyNames())
                .forEach(key -> document.put(key, properties.getProperty(key), whole));
        return List.of(document);
    }

    /** Amid comments with the same sign it is only a ruler. */
    private static boolean isSeparator(String[] lines, int index) {
        String line = lines[index].stripTrailing();
        if (!line.equals("#---") && !line.equals("!---")) {
            return false;
        }
        String sign = line.substring(0, 1);
        int after = index + 1;
        while (after < lines.length && lines[after].isBlank()) {
            after++;
        }
        boolean commentBefore = index > 0 && lines[index - 1].stripLeading().startsWith(sign);
        return !commentBefore && !(after < lines.length && isComment(lines[after].stripLeading()));
    }

    private static boolean isComment(String line) {
        return line.startsWith("#") || line.startsWith("!");
    }

    private static boolean continues(String line) {
        int backslashes = 0;
        while (backslashes < line.length() && line.charAt(line.length() - 1 - backslashes) == '\\') {
            backslashes++;
        }
        return backslashes % 2 == 1;
    }

    private static void add(String entry, Origin origin, ConfigDocument document) {
        Properties parsed = new Properties();
        try {
            parsed.load(new StringReader(entry));
        } catch (IOException | IllegalArgumentException badEscape) {
            throw new UnreadableFileException(
                    Tag.SYNTAX,
                    origin,
                    "In this entry, \\u is not followed by four hexadecimal digits. Write a backslash as \\\\.");
        }
        for (String key : parsed.stringPropertyNames()) {
            String whole = key.endsWith("[]") ? key.substring(0, key.length() - 2) : key;
            document.put(whole, parsed.getProperty(key), origin);
        }
    }
}
