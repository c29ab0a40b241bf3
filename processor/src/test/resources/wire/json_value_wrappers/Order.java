// A class with @JsonValue is written as that value.
// jackson: 2 3
package json_value_wrappers;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Map;

public record Order(OrderId id, Email email, Skus skus, Map<OrderId, Email> related) {}

record OrderId(@JsonValue long value) {}

final class Email {
    private final String address;
    @JsonCreator Email(String address) { this.address = address; }
    public String getDomain() { return "example.com"; }
    @JsonValue @Override public String toString() { return address; }
}

record Skus(List<String> items) {
    @JsonValue public List<String> sorted() { return items.stream().sorted().toList(); }
}

class Samples {
    static List<Order> all() {
        return List.of(
                new Order(new OrderId(1), new Email("a@example.com"), new Skus(List.of("x")), Map.of(new OrderId(2), new Email("b@example.com"))));
    }
}

/* wrong
set /id {"value":1}
set /id "1"
set /email {"domain":"example.com"}
set /skus {"items":["x"]}
set /related/2 2
*/
