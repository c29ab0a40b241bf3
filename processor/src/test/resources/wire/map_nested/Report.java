// Maps of maps and of lists, and Map.Entry, which is written as a map of one entry.
// jackson: 2 3
package map_nested;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

public record Report(Map<String, Map<String, List<Cell>>> table, SortedMap<String, Boolean> flags, Map.Entry<String, Integer> best) {}

record Cell(double value) {}

class Samples {
    static List<Report> all() {
        return List.of(
                new Report(Map.of("r", Map.of("c", List.of(new Cell(1.5)))), new TreeMap<>(Map.of("on", true)), Map.entry("ada", 9)),
                new Report(Map.of(), new TreeMap<>(), Map.entry("bob", 1)));
    }
}

/* wrong
set /table/r/c {"value":1}
set /table/r/c/0/value "1"
set /flags/on null
set /flags/on "true"
set /best {"key":"ada","value":9}
*/
