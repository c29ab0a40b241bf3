// In Jackson 2 a reference's format applies to the id that stands for it.
// jackson: 2
package identity_reference_format_2;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import java.util.List;

public record Order(@JsonIdentityReference(alwaysAsId = true) @JsonFormat(shape = JsonFormat.Shape.STRING) Customer customer) {}

@JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
class Customer {
    public long id = 5;
}

class Samples {
    static List<Order> all() {
        return List.of(new Order(new Customer()));
    }
}

/* wrong
set /customer 5
*/
