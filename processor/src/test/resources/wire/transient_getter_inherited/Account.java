// java.beans.Transient on a getter also hides the getter that overrides it.
// jackson: 2 3
package transient_getter_inherited;

import java.beans.Transient;
import java.util.List;

public class Account extends Stored {
    public String name = "Ada";

    @Override
    public boolean isFresh() {
        return false;
    }
}

class Stored {
    @Transient
    public boolean isFresh() {
        return true;
    }
}

class Samples {
    static List<Account> all() {
        return List.of(new Account());
    }
}

/* wrong
add /fresh false
*/
