// A generic hierarchy, whose subtypes use, fix or wrap the argument.
// jackson: 2 3
package type_generic;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

public record Reply(Result<String> one, Result<List<Integer>> many) {}

@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "is")
sealed interface Result<T> {}

record Ok<V>(V value) implements Result<V> {}

record Failed<T>(int code) implements Result<T> {}

record Cached<T>(Result<T> inner) implements Result<T> {}

class Samples {
    static List<Reply> all() {
        return List.of(
                new Reply(new Ok<>("a"), new Cached<>(new Ok<>(List.of(1)))),
                new Reply(new Failed<>(1), new Failed<>(2)));
    }
}

/* wrong
set /one/value 1
set /many/inner/value ["1"]
set /many/is "Ok"
#2 drop /one/code
*/
