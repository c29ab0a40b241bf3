// What is no object cannot hold a type id, so Jackson wraps it in an array.
// jackson: 2 3
package type_non_objects;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;

public record Rule(List<Term> terms) {}

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
sealed interface Term {}

enum Wildcard implements Term { ANY }

record Word(@JsonValue String text) implements Term {}

record Span(int from) implements Term {}

class Samples {
    static List<Rule> all() {
        return List.of(
                new Rule(List.of(Wildcard.ANY, new Word("a"), new Span(1))));
    }
}

/* wrong
set /terms/0 "ANY"
set /terms/1 ["Word",1]
set /terms/2 ["Span",{"from":1}]
*/
