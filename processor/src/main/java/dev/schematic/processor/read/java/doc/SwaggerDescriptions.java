package dev.schematic.processor.read.java.doc;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;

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
                case OLDER + "ApiModelProperty" ->
                    say(
                            annotation.text("value", "") + "\n\n" + annotation.text("notes", ""),
                            annotation.text("example", ""));
                default -> {}
            }
        }
        return this;
    }

    String text() {
        return text;
    }

    String example() {
        return example;
    }

    boolean isDeprecated() {
        return deprecated;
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
