// The existing property is an enum, or a constant that differs from the type name.
// jackson: 2 3
package type_existing_enum;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

public record Feed(List<Entry> entries) {}

enum Kind { POST, LIKE }

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXISTING_PROPERTY, property = "kind")
@JsonSubTypes({@JsonSubTypes.Type(value = Post.class, name = "POST"), @JsonSubTypes.Type(Like.class)})
interface Entry {}

record Post(Kind kind, String text) implements Entry {}

record Like(int count) implements Entry {
    public Kind getKind() { return Kind.LIKE; }
}

class Samples {
    static List<Feed> all() {
        return List.of(
                new Feed(List.of(new Post(Kind.POST, "a"), new Like(1))));
    }
}

/* wrong
set /entries/0/kind "LIKE"
set /entries/1/kind "Like"
*/
