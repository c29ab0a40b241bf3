// An enum is written by name, whatever getters the interface that it is declared as has.
// jackson: 2 3
package interface_of_enums;

import java.util.List;

public record Failure(Reason reason) {}

interface Reason {
    int getStatus();
}

enum Common implements Reason {
    NOT_FOUND;

    @Override
    public int getStatus() {
        return 404;
    }
}

class Samples {
    static List<Failure> all() {
        return List.of(new Failure(Common.NOT_FOUND));
    }
}

/* wrong
drop /reason
*/
