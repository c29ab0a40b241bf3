package dev.schematic.processor.read.java.doc;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/** Decides which comment documents a class, a member or a property. */
public final class Docs {
    private static final String DEPRECATED = "java.lang.Deprecated";

    private Docs() {}

    /** The class's Javadoc, or for want of it the description that an annotation gives. */
    public static Doc of(JavaClass javaClass, String description) {
        Javadoc comment = Javadoc.of(javaClass);
        String text = comment.text().isEmpty() ? description : comment.text();
        SwaggerDescriptions swagger = new SwaggerDescriptions().read(javaClass.annotations());
        return swagger.complete(text, comment.deprecation(), javaClass.has(DEPRECATED));
    }

    public static Doc of(JavaMember member) {
        return of(List.of(member), "");
    }

    /** What the method's {@code @param} says. */
    public static Doc ofParameter(JavaMember method, String name) {
        return new SwaggerDescriptions()
                .complete(Javadoc.of(method).parameters().getOrDefault(name, ""), null, false);
    }

    /** The first of a property's members that says anything, or else the record's {@code @param} for it. */
    public static Doc of(List<JavaMember> members, String description) {
        String text = "";
        String deprecation = null;
        boolean deprecated = false;
        SwaggerDescriptions swagger = new SwaggerDescriptions();
        for (JavaMember member : members) {
            swagger.read(member.annotations());
            // A setter's comment is about setting, and a deprecated setter leaves the property current.
            if (member.kind() == ElementKind.PARAMETER || (member.parameterCount() > 0 && members.size() > 1)) {
                continue;
            }
            Javadoc comment = Javadoc.of(member);
            text = text.isEmpty()
                    ? comment.text()
                    : text.replace(Markdown.INHERITED, comment.text().isEmpty() ? Markdown.INHERITED : comment.text());
            if (text.isEmpty() && member.isField() && member.owner().isRecord() && !member.is(Modifier.STATIC)) {
                text = Javadoc.parameter(member.owner(), member.name());
            }
            deprecation = deprecation == null ? comment.deprecation() : deprecation;
            deprecated |= member.annotations().has(DEPRECATED);
        }
        return swagger.complete(text.isEmpty() ? description : text, deprecation, deprecated);
    }
}
