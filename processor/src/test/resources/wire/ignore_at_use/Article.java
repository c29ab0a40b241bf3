// @JsonIgnoreProperties and @JsonIncludeProperties on a property trim its type there only.
// jackson: 2 3
package ignore_at_use;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import java.util.List;

@JsonIncludeProperties({"author", "editor", "reviewer"})
public record Article(Person author, @JsonIgnoreProperties("email") Person editor, @JsonIncludeProperties("id") Person reviewer, String draft) {}

record Person(long id, String name, String email) {}

class Samples {
    static List<Article> all() {
        Person ada = new Person(1, "Ada", "a@example.com");
        return List.of(new Article(ada, ada, ada, "d"));
    }
}

/* wrong
add /draft "d"
drop /author/email
add /editor/email "a@example.com"
drop /editor/name
add /reviewer/name "Ada"
*/
