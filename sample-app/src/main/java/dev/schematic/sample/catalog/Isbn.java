package dev.schematic.sample.catalog;

import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;

/** A book's number. The compiler cannot see what a serializer writes, so the application has a mapping for it. */
@JsonSerialize(using = Isbn.Serializer.class)
public record Isbn(String digits) {
    static final class Serializer extends ValueSerializer<Isbn> {
        @Override
        public void serialize(Isbn isbn, JsonGenerator json, SerializationContext context) {
            json.writeString(isbn.digits().substring(0, 3) + "-" + isbn.digits().substring(3));
        }
    }
}
