// Three levels, with a narrowed return type.
// jackson: 2 3
package inheritance_chain;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;

public class Invoice extends Document {
    public BigDecimal getTotal() { return BigDecimal.TEN; }
    @Override public Long getId() { return 4L; }
}

abstract class Document extends Entity {
    public String title = "March";
}

abstract class Entity implements Serializable {
    private final int version = 1;
    public abstract Object getId();
    public int getVersion() { return version; }
}

class Samples {
    static List<Invoice> all() {
        return List.of(new Invoice());
    }
}

/* wrong
set /id "4"
drop /version
drop /title
set /total "10"
*/
