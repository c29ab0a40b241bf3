package dev.schematic.processor.read.java.config;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.ResourceFiles;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A YAML file, flattened into keys with dots as Boot does. */
final class YamlDocuments {
    /** Maven fills these in as it copies the file. Where it has not yet, they would not even parse. */
    private static final Pattern BUILD_TOKEN = Pattern.compile("(?m)(?<=[:,\\[-] |\\[|^)( *)@([\\w.-]+)@");

    private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final int DEEPEST = 100;
    private static final String TOO_DEEP = "This is nested more than " + DEEPEST + " levels deep, which is the limit";
    private static final int MOST_VALUES = 1_000_000;

    private final String file;
    private final List<ConfigDocument> documents = new ArrayList<>();
    private int values;

    private YamlDocuments(String file) {
        this.file = file;
    }

    static List<ConfigDocument> parse(ResourceFiles.Found file) {
        YamlDocuments parser = new YamlDocuments(file.name());
        parser.read(parser.decode(file.content()));
        return parser.documents;
    }

    /** As Boot does: UTF-8, or UTF-16 with a byte-order mark. */
    private String decode(ByteBuffer bytes) {
        int mark = bytes.remaining() < 2 ? 0 : bytes.getChar(0);
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        CharBuffer decoded = CharBuffer.allocate(bytes.remaining());
        boolean failed = charset.newDecoder().decode(bytes, decoded, true).isError();
        String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (failed) {
            String cause = "This is not valid " + charset.name() + ", so Spring Boot cannot read it.";
            throw new UnreadableFileException(
                    Tag.ENCODING, originAt(text, text.length()), cause + " Save the file with the encoding UTF-8.");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private void read(String written) {
        String text = written.indexOf('@') < 0
                ? written
                : BUILD_TOKEN.matcher(written).replaceAll("$1" + ConfigPlaceholders.BUILD_MARK + "$2@");
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setMaxAliasesForCollections(Integer.MAX_VALUE)
                .setAllowNonScalarKeys(true)
                .setBufferSize(text.length() + 2)
                .build();
        try {
            for (Node root : new Compose(settings).composeAllFromString(text)) {
                documents.add(new ConfigDocument());
                flatten("", root, root, 0);
            }
        } catch (MarkedYamlEngineException fault) {
            boolean unclosed = String.valueOf(fault.getContext()).matches(".*(quoted scalar|simple key|flow).*");
            Optional<Mark> mark = unclosed ? fault.getContextMark().or(fault::getProblemMark) : fault.getProblemMark();
            int space = text.indexOf(NO_BREAK_SPACE);
            String hint = space < 0
                    ? ""
                    : ". The cause may be the no-break space at "
                            + originAt(text, space).describe();
            throw malformed(originOf(mark), causeOf(fault) + hint);
        } catch (ReaderException fault) {
            throw malformed(
                    originAt(text, Math.max(0, text.indexOf(fault.getCodePoint()))),
                    "it has a control character. Remove that, and save the file with the encoding UTF-8");
        } catch (StackOverflowError tooDeep) {
            throw new UnreadableFileException(
                    Tag.LIMIT_EXCEEDED, originOf(Optional.empty()), TOO_DEEP + ". Simplify it.");
        } catch (YamlEngineException | IllegalArgumentException fault) {
            throw malformed(
                    originOf(Optional.empty()), "it has a value that cannot be read. Put unusual values in quotes");
        }
    }

    /** In our own words, because the parser's quote the text. */
    private static String causeOf(MarkedYamlEngineException fault) {
        String said = fault.getProblem() + " " + fault.getContext();
        if (said.contains("(TAB)") && said.contains("\\t")) {
            return "a tab is used to indent. Use spaces";
        } else if (said.contains("escape")) {
            return "a backslash starts no escape. Double it, or use single quotes";
        } else if (said.contains("quoted scalar")) {
            return "a quote is not closed. Close it";
        } else if (said.contains("alias")) {
            return "a value starts with *, but names no anchor. Put it in quotes";
        } else if (said.contains("cannot start any token") || said.contains(" tag") || said.contains("anchor")) {
            return "a value starts with a sign that YAML reserves. Put it in quotes";
        } else if (said.contains("flow")) {
            return "a list or mapping in brackets is not closed. Close it, or put the value in quotes";
        } else if (said.contains("simple key")) {
            return "a key lacks its colon. Write a colon and a space after it";
        }
        return "this does not fit the lines before it. Check the indentation, and put a value that holds \": \" in quotes";
    }

    private void flatten(String key, Node place, Node node, int depth) {
        count(place, depth);
        ConfigDocument document = documents.get(documents.size() - 1);
        if (node instanceof ScalarNode scalar) {
            boolean isNull = scalar.isPlain() && NULLS.contains(scalar.getValue());
            document.put(key, isNull ? "" : scalar.getValue(), originOf(place.getStartMark()));
        } else if (node instanceof SequenceNode sequence) {
            List<Node> items = sequence.getValue();
            if (items.isEmpty()) {
                document.put(key, "", originOf(place.getStartMark()));
            }
            for (int i = 0; i < items.size(); i++) {
                flatten(key + "[" + i + "]", items.get(i), items.get(i), depth + 1);
            }
        } else if (node instanceof MappingNode mapping) {
            for (Map.Entry<String, NodeTuple> entry : entriesOf(mapping, depth).entrySet()) {
                String name = (key.isEmpty() ? "" : key + ".") + entry.getKey();
                flatten(name, entry.getValue().getKeyNode(), entry.getValue().getValueNode(), depth + 1);
            }
        }
    }

    /** Its own entries, and those that it merges in with {@code <<}. */
    private Map<String, NodeTuple> entriesOf(MappingNode mapping, int depth) {
        Map<String, NodeTuple> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (NodeTuple entry : mapping.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode name)) {
                continue;
            }
            if (name.isPlain() && name.getValue().equals("<<")) {
                Node value = entry.getValueNode();
                merged.addAll(value instanceof SequenceNode several ? several.getValue() : List.of(value));
            } else if (entries.put(name.getValue(), entry) != null) {
                throw new UnreadableFileException(
                        Tag.REPEATED_KEY,
                        originOf(name.getStartMark()),
                        "This key is already in its mapping, which Spring Boot refuses. Join the two.");
            }
        }
        for (Node other : merged) {
            count(mapping, depth);
            if (!(other instanceof MappingNode inherited)) {
                String cause = "<< merges something other than another mapping. Give it one, or a list of them";
                throw malformed(originOf(other.getStartMark()), cause);
            }
            entriesOf(inherited, depth + 1).forEach(entries::putIfAbsent);
        }
        return entries;
    }

    private void count(Node place, int depth) {
        if (depth > DEEPEST || ++values > MOST_VALUES) {
            String message = depth > DEEPEST
                    ? TOO_DEEP + ", or an alias holds itself. Simplify it."
                    : "The aliases and merges of this file expand to more than 1,000,000 values, which is the limit. Repeat fewer of them.";
            throw new UnreadableFileException(Tag.LIMIT_EXCEEDED, originOf(place.getStartMark()), message);
        }
    }

    private static UnreadableFileException malformed(Origin origin, String causeAndFix) {
        return new UnreadableFileException(Tag.SYNTAX, origin, "This is not valid YAML: " + causeAndFix + ".");
    }

    private Origin originOf(Optional<Mark> mark) {
        return mark.isPresent()
                ? new Origin.InFile(file, mark.get().getLine() + 1, mark.get().getColumn() + 1)
                : new Origin.InFile(file, 0, 0);
    }

    private Origin originAt(String text, int offset) {
        int line = 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
        return new Origin.InFile(file, line, offset - text.lastIndexOf('\n', offset - 1));
    }
}
