// Fields instead of getters.
// jackson: 2 3
package auto_detect;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.util.List;

@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY, getterVisibility = JsonAutoDetect.Visibility.NONE,
        isGetterVisibility = JsonAutoDetect.Visibility.NONE)
public class Snapshot {
    private static final long serialVersionUID = 1;
    private long takenAt = 5;
    private boolean isFull = true;
    String label = "l";
    private transient int hash = 0;
    public String getSummary() { return "s"; }
    public boolean isFull() { return isFull; }
}

class Samples {
    static List<Snapshot> all() {
        return List.of(new Snapshot());
    }
}

/* wrong
drop /takenAt
rename /isFull full
add /summary "s"
add /hash 0
add /serialVersionUID 1
*/
