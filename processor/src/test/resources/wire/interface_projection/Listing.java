// An interface as a property type, with a default getter and annotations that implementations inherit.
// jackson: 2 3
package interface_projection;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

public record Listing(Summary summary) {}

interface Summary {
    @JsonProperty("product_id") long getId();
    String getTitle();
    @JsonIgnore String getSupplier();
    default boolean isTitled() { return !getTitle().isEmpty(); }
}

class SummaryRow implements Summary {
    public long getId() { return 1; }
    public String getTitle() { return "Lamp"; }
    public String getSupplier() { return "Acme"; }
}

class Samples {
    static List<Listing> all() {
        return List.of(new Listing(new SummaryRow()));
    }
}

/* wrong
rename /summary/product_id id
drop /summary/titled
add /summary/supplier "Acme"
set /summary/title 1
*/
