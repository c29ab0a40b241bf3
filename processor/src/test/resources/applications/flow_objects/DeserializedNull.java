// A deserializer can make null of a value that the request has.
//[3] import com.fasterxml.jackson.core.JsonParser;
//[4] import tools.jackson.core.JsonParser;
//[3] import com.fasterxml.jackson.databind.DeserializationContext;
//[4] import tools.jackson.databind.DeserializationContext;
//[3] import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
//[4] import tools.jackson.databind.annotation.JsonDeserialize;
//[3] import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
//[4] import tools.jackson.databind.deser.std.StdDeserializer;

class Trims extends StdDeserializer<String> {
    public Trims() { super(String.class); }

    //[3] @Override public String deserialize(JsonParser in, DeserializationContext context) throws java.io.IOException {
    //[4] @Override public String deserialize(JsonParser in, DeserializationContext context) {
        String text = in.getValueAsString();
        return text == null ? null : tidy(text.strip());
    }

    String tidy(String text) { return text; }
}

class DropsBlanks extends Trims {
    public DropsBlanks() {}

    @Override String tidy(String text) { return text.isEmpty() ? null : text; }
}

record Caption(@JsonDeserialize(using = Trims.class) String trimmed, @JsonDeserialize(using = DropsBlanks.class) String dropped) {}

@RestController
class DeserializedNullController {
    @PostMapping("/captions") Caption echo(@RequestBody Caption caption) { return caption; }
}
