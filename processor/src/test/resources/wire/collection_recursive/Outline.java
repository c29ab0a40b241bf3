// Classes that are collections of themselves, and an Iterable that has properties.
// jackson: 2 3
package collection_recursive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;

public record Outline(Branches branches, Settings settings, Window window) {}

class Branches extends ArrayList<Branches> {}

class Settings extends HashMap<String, Settings> {}

class Window implements Iterable<String> {
    public int getSize() { return 0; }

    @Override public Iterator<String> iterator() { return List.<String>of().iterator(); }
}

class Samples {
    static List<Outline> all() {
        Outline outline = new Outline(new Branches(), new Settings(), new Window());
        outline.branches().add(new Branches());
        outline.settings().put("a", new Settings());
        return List.of(outline);
    }
}

/* wrong
set /branches/0 1
set /settings/a/b 1
set /window []
*/
