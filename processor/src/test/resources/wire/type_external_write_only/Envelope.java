// Jackson writes an external id even where a write-only property has its name.
// jackson: 2 3
package type_external_write_only;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

public class Envelope {
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
    public String bodyType;

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY, property = "bodyType")
    @JsonSubTypes({@JsonSubTypes.Type(value = Text.class, name = "text"), @JsonSubTypes.Type(value = Image.class, name = "image")})
    public Body body;

    Envelope(Body body) { this.body = body; }
}

interface Body {}

record Text(String text) implements Body {}

record Image(int width) implements Body {}

class Samples {
    static List<Envelope> all() {
        return List.of(
                new Envelope(new Text("hi")),
                new Envelope(new Image(640)));
    }
}

/* wrong
drop /bodyType
set /bodyType "video"
add /body/bodyType "text"
set /body/text 1
*/
