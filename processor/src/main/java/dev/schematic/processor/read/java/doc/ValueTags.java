package dev.schematic.processor.read.java.doc;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the constants that the value tags of one comment name.
 *
 * @param member what the comment is on; null for the class itself
 */
record ValueTags(JavaClass owner, @Nullable JavaMember member) {
    private static final String MARKUP = "\\`*_[]<>&~";

    /** The constant's value, as Markdown; or null where there is no such constant. */
    @Nullable
    String valueOf(String content) {
        // Since Java 20 a format may come first, in quotes if it has spaces.
        int formatEnd = content.startsWith("\"")
                ? content.indexOf('"', 1) + 1
                : content.startsWith("%") ? Javadoc.firstWord(content).length() : 0;
        String reference = content.substring(formatEnd).strip();
        JavaMember field = reference.isEmpty() ? member : fieldAt(reference);
        Object value = field != null && field.element() instanceof VariableElement variable
                ? variable.getConstantValue()
                : null;
        if (value == null) {
            return null;
        } else if (formatEnd == 0) {
            return asText(
                    value instanceof String || value instanceof Character ? "\"" + value + "\"" : value.toString());
        }
        try {
            return asText(
                    String.format(Locale.ROOT, content.substring(0, formatEnd).replace("\"", ""), value));
        } catch (IllegalFormatException wrongFormat) {
            return asText(value.toString());
        }
    }

    private @Nullable JavaMember fieldAt(String reference) {
        int hash = reference.indexOf('#');
        String name = reference.substring(hash + 1);
        Stream<JavaClass> holders = hash > 0 ? classNamed(reference.substring(0, hash)).stream() : scopes().stream();
        return holders.flatMap(each -> each.hierarchy().stream())
                .map(holder -> holder.field(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Names that the file imports were written out when the comment was taken from it. */
    private Optional<JavaClass> classNamed(String name) {
        Stream<String> inScopes =
                scopes().stream().flatMap(each -> each.hierarchy().stream()).map(scope -> scope.name() + ".");
        return Stream.concat(inScopes, Stream.of(owner.packageName() + ".", "java.lang.", ""))
                .map(prefix -> owner.classes().find(prefix + name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The class and those around it, innermost first. */
    private List<JavaClass> scopes() {
        List<JavaClass> scopes = new ArrayList<>();
        for (Element scope = owner.element(); scope instanceof TypeElement type; scope = scope.getEnclosingElement()) {
            scopes.add(owner.classes().of(type));
        }
        return scopes;
    }

    private static String asText(String value) {
        String line = value.replace("\n", "\\n").replace("\r", "\\r");
        if (line.chars().noneMatch(c -> MARKUP.indexOf(c) >= 0)) {
            return line;
        }
        return line.contains("`") ? "`` " + line + " ``" : "`" + line + "`";
    }
}
