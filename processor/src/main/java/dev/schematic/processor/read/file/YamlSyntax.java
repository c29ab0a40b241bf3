package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** YAML 1.2, with merge keys. The tree is built from the parser's events, so that limits apply while it grows. */
final class YamlSyntax {
    private static final String LANGUAGE = "YAML";
    private static final String MERGE_KEY = "<<";
    /** The parser copies a scalar each time that it refills its buffer, so a small one is slow on long text. */
    private static final int LARGEST_BUFFER = 1 << 20;

    private final Source source;
    private final Parser parser;
    private final Map<String, Node> anchors = new HashMap<>();
    private long aliasedValues;

    private YamlSyntax(Source source) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.min(source.text.length() + 2, LARGEST_BUFFER))
                .build();
        this.source = source;
        this.parser = new ParserImpl(settings, new StreamReader(settings, source.text));
    }

    static Node parse(Source source) {
        try {
            return new YamlSyntax(source).onlyDocument();
        } catch (MarkedYamlEngineException e) {
            String context = e.getContext() == null || e.getContext().isEmpty() ? "" : ", " + e.getContext();
            throw source.malformed(
                    LANGUAGE, originOf(e.getProblemMark(), source), e.getProblem() + context + invisibleCause(source));
        } catch (ReaderException e) {
            String character = String.format(Locale.ROOT, "U+%04X", e.getCodePoint());
            String problem = "the character " + character + " has to be written as an escape, in double quotes";
            throw source.malformed(LANGUAGE, source.atOffset(source.text.indexOf(e.getCodePoint())), problem);
        } catch (YamlEngineException e) {
            throw source.malformed(LANGUAGE, source.whole(), String.valueOf(e.getMessage()));
        }
    }

    /** Text pasted from a web page has these, and nobody can see them. */
    private static String invisibleCause(Source source) {
        int offset = source.text.indexOf('\u00A0');
        return offset < 0
                ? ""
                : ". The cause may be the no-break space at "
                        + source.atOffset(offset).describe();
    }

    private Node onlyDocument() {
        Node schematic = null;
        while (parser.hasNext()) {
            if (parser.next().getEventId() != Event.ID.DocumentStart) {
                continue;
            }
            Node root = value(0);
            if (root.isPresent() && schematic != null) {
                String message = "A second YAML document starts here. Keep one " + source.content + " in a file.";
                throw new UnreadableFileException(Tag.SYNTAX, root.origin(), message);
            }
            schematic = root.isPresent() ? root : schematic;
        }
        if (schematic == null) {
            throw source.empty();
        }
        return schematic;
    }

    private Node value(int depth) {
        NodeEvent event = (NodeEvent) parser.next();
        Origin origin = originOf(event.getStartMark(), source);
        source.admitValue(depth, origin);
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), origin);
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = Node.scalar(YamlScalars.valueOf(scalar, origin), origin);
        } else {
            node = event instanceof MappingStartEvent ? mapping(depth, origin) : sequence(depth, origin);
        }
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        return node;
    }

    /** An anchor counts only once its value has ended, which also rules out cycles. */
    private Node aliased(String anchor, Origin origin) {
        Node node = anchors.get(anchor);
        if (node == null) {
            String problem = "no value with the anchor &" + anchor + " ends before this alias.";
            throw source.malformed(LANGUAGE, origin, problem + " Define it first, and not around the alias");
        }
        aliasedValues += node.size();
        FileLimit.YAML_ALIASES.check(aliasedValues, origin);
        return node;
    }

    private Node sequence(int depth, Origin origin) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value(depth + 1));
        }
        parser.next();
        return Node.list(items, origin);
    }

    private Node mapping(int depth, Origin origin) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Set<String> merged = new HashSet<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Event keyEvent = parser.peekEvent();
            Origin keyOrigin = originOf(keyEvent.getStartMark(), source);
            String key = key(keyOrigin);
            Node value = value(depth + 1).under(key, keyOrigin);
            if (key.equals(MERGE_KEY) && keyEvent instanceof ScalarEvent scalar && scalar.isPlain()) {
                merge(value, entries, merged);
            } else if (merged.remove(key)) {
                entries.put(key, value);
            } else {
                source.put(entries, value);
            }
        }
        parser.next();
        return Node.map(entries, origin);
    }

    /** A key is a name, so {@code null} and {@code 1.0} stay as they were written. */
    private String key(Origin origin) {
        Event event = parser.next();
        if (event instanceof ScalarEvent scalar) {
            scalar.getAnchor()
                    .ifPresent(anchor -> anchors.put(anchor.getValue(), Node.scalar(scalar.getValue(), origin)));
            return scalar.getValue();
        }
        Node named =
                event instanceof AliasEvent alias ? aliased(alias.getAlias().getValue(), origin) : null;
        if (named == null || named.data() instanceof Map || named.data() instanceof List) {
            throw new UnreadableFileException(
                    Tag.SYNTAX, origin, "A key cannot be a list or a mapping. Put it in quotes.");
        }
        return String.valueOf(named.data());
    }

    private static void merge(Node value, Map<String, Node> entries, Set<String> merged) {
        for (Node mapping : value.itemsOrSelf()) {
            if (!(mapping.data() instanceof Map)) {
                throw new UnreadableFileException(
                        Tag.SYNTAX, mapping.origin(), "Only mappings can be merged. Give << one, or a list of them.");
            }
            for (Node entry : mapping.entries()) {
                if (entries.putIfAbsent(entry.key(), entry) == null) {
                    merged.add(entry.key());
                }
            }
        }
    }

    private static Origin originOf(Optional<Mark> mark, Source source) {
        return mark.isPresent() ? source.at(mark.get().getLine() + 1, mark.get().getColumn() + 1) : source.whole();
    }
}
