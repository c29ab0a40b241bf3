package dev.schematic.processor.read.java.settings.file;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;

/** A properties file, with the lines of its values and Boot's additions: several documents, and {@code key[]}. */
final class PropertiesDocuments {
    private PropertiesDocuments() {}

    static List<ConfigDocument> parse(String file, String text) throws MalformedConfigException {
        List<ConfigDocument> documents = new ArrayList<>(List.of(new ConfigDocument()));
        String[] lines = text.split("\n", -1);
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
                Origin origin = new Origin.InFile(file, first + 1, lines[first].length() - start.length() + 1);
                add(
                        String.join("\n", Arrays.asList(lines).subList(first, next)),
                        origin,
                        documents.get(documents.size() - 1));
            }
        }
        return documents;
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

    private static void add(String entry, Origin origin, ConfigDocument document) throws MalformedConfigException {
        Properties parsed = new Properties();
        try {
            parsed.load(new StringReader(entry));
        } catch (IOException | IllegalArgumentException badEscape) {
            throw new MalformedConfigException(
                    Tag.SYNTAX,
                    origin,
                    "In this entry, \\u is not followed by four hexadecimal digits. Write a backslash as \\\\.");
        }
        for (String key : parsed.stringPropertyNames()) {
            document.put(
                    key.endsWith("[]") ? key.substring(0, key.length() - 2) : key, parsed.getProperty(key), origin);
        }
    }
}
