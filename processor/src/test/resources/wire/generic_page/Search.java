// One generic record used with several type arguments.
// jackson: 2 3
package generic_page;

import java.util.List;

public record Search(Page<Hit> hits, Page<String> suggestions, Pair<String, List<Integer>> facet) {}

record Page<T>(List<T> content, long total) {}

record Pair<A, B>(A left, B right) {}

record Hit(String id) {}

class Samples {
    static List<Search> all() {
        return List.of(
                new Search(new Page<>(List.of(new Hit("h")), 1), new Page<>(List.of("s"), 1), new Pair<>("size", List.of(1))));
    }
}

/* wrong
set /hits/content/0 "h"
set /suggestions/content/0 {"id":"h"}
set /facet/right/0 "1"
set /facet/left null
drop /hits/total
*/
