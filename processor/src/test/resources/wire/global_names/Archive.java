// Classes named like TypeScript globals, beside the maps and lists that might need those globals.
// jackson: 2 3
package global_names;

import java.time.Instant;
import java.util.List;
import java.util.Map;

public record Archive(Map<String, Record> records, List<Array> arrays, Map<Level, Partial> partials, Date date, Error error, Instant at) {}

record Record(String title) {}

record Array(int disks) {}

record Partial(double share) {}

record Date(int year) {}

record Error(int code) {}

enum Level { LOW, HIGH }

class Samples {
    static List<Archive> all() {
        return List.of(
                new Archive(Map.of("r", new Record("t")), List.of(new Array(2)), Map.of(Level.LOW, new Partial(0.5)), new Date(2024), new Error(1), Instant.EPOCH));
    }
}

/* wrong
set /records/r/title 1
set /arrays/0 []
drop /partials/LOW/share
set /date "2024-01-01"
set /error {"name":"Error","message":"m"}
set /at {"year":2024}
*/
