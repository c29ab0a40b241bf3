// The type name as the key of a wrapper object, and as the head of a wrapper array.
// jackson: 2 3
package type_wrappers;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

public record Query(List<Clause> clauses, Sort sort) {}

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
@JsonSubTypes({@JsonSubTypes.Type(value = Term.class, name = "term"), @JsonSubTypes.Type(value = Range.class, name = "range")})
interface Clause {}

record Term(String text) implements Clause {}

record Range(int min) implements Clause {}

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
@JsonSubTypes({@JsonSubTypes.Type(value = ByField.class, name = "field"), @JsonSubTypes.Type(value = Shuffle.class, name = "shuffle")})
interface Sort {}

record ByField(String field) implements Sort {}

record Shuffle(long seed) implements Sort {}

class Samples {
    static List<Query> all() {
        return List.of(
                new Query(List.of(new Term("a"), new Range(1)), new ByField("name")),
                new Query(List.of(), new Shuffle(1)));
    }
}

/* wrong
set /clauses/0 {"text":"a"}
rename /clauses/0/term range
rename /clauses/1/range between
set /sort {"field":"name"}
set /sort/0 "shuffle"
set /sort/0 "score"
*/
