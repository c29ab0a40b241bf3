package dev.schematic.processor.read.java.doc;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import org.jspecify.annotations.Nullable;

/** What Swagger's annotations, of version 1 or 2, say of a class or a property in words. */
final class SwaggerDescriptions {
    private static final String OAS = "io.swagger.v3.oas.annotations.";
    private static final String OLDER = "io.swagger.annotations.";

    private String text = "";
    private String example = "";
    private boolean deprecated;

    /** Adds what has not been said yet. */
    SwaggerDescriptions read(Annotations annotations) {
        for (Annotation annotation : annotations.all()) {
            switch (annotation.name()) {
                case OAS + "media.Schema" -> readSchema(annotation);
                case OAS + "media.ArraySchema" -> {
                    annotation.annotations("arraySchema").forEach(this::readSchema);
                    // Teams describe the list there too, but its example and deprecation are those of an item.
                    annotation.annotations("schema").forEach(item -> say(item.text("description", ""), ""));
                }
                case OLDER + "ApiModel" -> say(annotation.text("description", ""), "");
                case OLDER + "ApiModelProperty" -> {
                    String words = annotation.text("value", "") + "\n\n" + annotation.text("notes", "");
                    say(words, annotation.text("example", ""));
                }
                default -> {}
            }
        }
        return this;
    }

    /** Swagger's words count where there are no others. */
    Doc complete(String written, @Nullable String reason, boolean annotated) {
        String own = written.replace(Markdown.INHERITED, "").strip();
        String deprecation = reason == null && (annotated || deprecated) ? "" : reason;
        Doc doc = new Doc(own.isEmpty() ? text : own, deprecation, example);
        return doc.isEmpty() && example.isEmpty() ? Doc.NONE : doc;
    }

    private void readSchema(Annotation schema) {
        String description = schema.text("description", "");
        say(description.isBlank() ? schema.text("title", "") : description, schema.text("example", ""));
        schema.texts("examples").forEach(another -> say("", another));
        deprecated |= schema.flag("deprecated", false);
    }

    private void say(String words, String shown) {
        text = text.isEmpty() ? words.strip() : text;
        example = example.isEmpty() ? shown : example;
    }
}
