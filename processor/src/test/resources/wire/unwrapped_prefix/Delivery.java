// One type unwrapped twice under different prefixes, and one with none.
// jackson: 2 3
package unwrapped_prefix;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

public class Delivery {
    @JsonUnwrapped public Key key = new Key(1);
    @JsonUnwrapped(prefix = "from_") public Place from = new Place("Oslo", null);
    @JsonUnwrapped(prefix = "to_") public Place to = new Place("Rome", "00100");
}

record Key(long id) {}

record Place(String city, @JsonProperty("zip") @Nullable String postalCode) {}

class Samples {
    static List<Delivery> all() {
        return List.of(new Delivery());
    }
}

/* wrong
add /key {"id":1}
rename /from_city city
rename /to_zip to_postalCode
drop /id
set /to_city null
*/
