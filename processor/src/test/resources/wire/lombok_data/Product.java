// @Data: a boolean isX field loses its "is", a Boolean one keeps it.
// jackson: 2 3
package lombok_data;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import lombok.AccessLevel;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;
import org.jspecify.annotations.Nullable;

@Data
public class Product {
    private long id = 1;
    @JsonProperty("display_name") private String name = "Lamp";
    private boolean isActive = true;
    private Boolean isFeatured = false;
    private @Nullable String note;
    @JsonIgnore private int cost = 3;
    @Getter(AccessLevel.NONE) @Setter(AccessLevel.NONE) private String cache = "c";
}

class Samples {
    static List<Product> all() {
        Product noted = new Product();
        noted.setNote("n");
        return List.of(
                noted,
                new Product());
    }
}

/* wrong
rename /active isActive
rename /isFeatured featured
rename /display_name name
add /cost 3
add /cache "c"
drop /id
set /display_name null
*/
