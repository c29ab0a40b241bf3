// Annotations on a property of type T act on each argument in its own way.
// jackson: 2 3
package generic_specialized;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Shelf(Linked<Book> book, Id<Long> id, Reply<@Nullable String> maybe, Reply<String> sure) {}

class Linked<T> {
    @JsonUnwrapped public T content;
    public String self = "/";

    Linked(T content) { this.content = content; }
}

record Book(String title) {}

record Id<T>(@JsonFormat(shape = JsonFormat.Shape.STRING) T value) {}

@JsonInclude(JsonInclude.Include.NON_NULL)
record Reply<T>(int status, T data) {}

class Samples {
    static List<Shelf> all() {
        return List.of(new Shelf(new Linked<>(new Book("t")), new Id<>(1L), new Reply<>(204, null), new Reply<>(200, "a")));
    }
}

/* wrong
drop /book/title
set /id/value 1
add /maybe/data null
*/
