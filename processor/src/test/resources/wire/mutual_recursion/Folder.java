// Types that refer to each other through a list, a map and a nullable property.
// jackson: 2 3
package mutual_recursion;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record Folder(String name, List<Entry> entries) {}

record Entry(long size, @Nullable Folder folder, Map<String, Entry> versions) {}

class Samples {
    static List<Folder> all() {
        Entry leaf = new Entry(1, null, Map.of());
        return List.of(new Folder("top", List.of(new Entry(2, new Folder("sub", List.of(leaf)), Map.of("v1", leaf)))));
    }
}

/* wrong
set /entries/0/folder/entries/0/size "1"
drop /entries/0/folder/name
set /entries/0/versions/v1 null
drop /entries/0/versions/v1/folder
*/
