// Nested records with primitives, boxes and validation annotations.
// jackson: 2 3
package record_basic;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;

public record Customer(long id, @NotBlank String name, boolean vip, Integer age, double score, char grade, @NotNull Address address) {
    public record Address(String street, @Size(max = 10) String zip) {}
}

class Samples {
    static List<Customer> all() {
        return List.of(new Customer(1, "Ada", true, 36, 0.5, 'A', new Customer.Address("Main St", "12345")));
    }
}

/* wrong
set /id "1"
set /grade 65
set /vip "true"
set /age null
set /address null
drop /name
drop /address/zip
rename /name fullName
add /address/city "Oslo"
*/
