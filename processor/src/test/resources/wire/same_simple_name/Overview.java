// Two classes called Item and two enums called State.
// jackson: 2 3
package same_simple_name;

import java.util.List;

public record Overview(Cart.Item inCart, Depot.Item inDepot) {}

class Cart {
    enum State { ADDED }

    record Item(int quantity, State state) {}
}

class Depot {
    enum State { SHELVED }

    record Item(String shelf, State state) {}
}

class Samples {
    static List<Overview> all() {
        return List.of(new Overview(new Cart.Item(1, Cart.State.ADDED), new Depot.Item("A1", Depot.State.SHELVED)));
    }
}

/* wrong
set /inCart {"shelf":"A1","state":"SHELVED"}
set /inDepot/state "ADDED"
add /inCart/shelf "A1"
drop /inDepot/shelf
*/
