// A field says that it is nullable, although Jackson does not join it to its getter: it is transient, or its name differs.
// jackson: 2 3
package nullable_unlinked_field;

import java.util.List;
import org.jspecify.annotations.Nullable;

public class Page {
    private transient @Nullable String preview;
    private @Nullable Boolean isDraft;
    private @Nullable String URL;

    public String getPreview() {
        return preview;
    }

    public Boolean isDraft() {
        return isDraft;
    }

    public String getURL() {
        return URL;
    }
}

class Samples {
    static List<Page> all() {
        return List.of(new Page());
    }
}

/* wrong
drop /preview
set /draft 1
*/
