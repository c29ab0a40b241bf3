// A value written as one of its supertypes.
// jackson: 3
package serialize_as_3;

import java.util.List;
import tools.jackson.databind.annotation.JsonSerialize;

public record Comment(@JsonSerialize(as = Named.class) Author author, @JsonSerialize(contentAs = Named.class) List<Author> likedBy, Author moderator) {}

interface Named {
    String getName();
}

class Author implements Named {
    public String getName() { return "Ada"; }
    public String getEmail() { return "a@example.com"; }
}

class Samples {
    static List<Comment> all() {
        return List.of(new Comment(new Author(), List.of(new Author()), new Author()));
    }
}

/* wrong
add /author/email "a@example.com"
add /likedBy/0/email "a@example.com"
drop /author/name
drop /moderator/email
*/
