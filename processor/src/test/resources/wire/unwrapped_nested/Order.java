// Unwrapping nests, is optional where the value is nullable, and passes over a class with nothing to write.
// jackson: 2 3
package unwrapped_nested;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

public class Order {
    @JsonUnwrapped(prefix = "buyer_") public Party buyer = new Party();
    @JsonUnwrapped(suffix = "_gift") public @Nullable Address gift;
    @JsonInclude(JsonInclude.Include.NON_EMPTY) public Blank blank = new Blank();
}

class Party {
    public String name = "Ada";
    @JsonUnwrapped(prefix = "home_") public Address home = new Address();
}

class Address {
    public String city = "Oslo";
}

class Blank {}

class Samples {
    static List<Order> all() {
        return List.of(
                new Order());
    }
}

/* wrong
rename /buyer_home_city home_city
add /city_gift 1
add /blank 1
*/
