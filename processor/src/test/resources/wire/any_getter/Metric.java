// Extra entries sit beside the declared properties, which have another type.
// jackson: 2 3
package any_getter;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class Metric {
    private final Map<String, String> labels = new TreeMap<>();
    public double value = 0.5;
    public boolean stale = false;
    @JsonAnyGetter public Map<String, String> getLabels() { return labels; }
    @JsonAnySetter public Metric label(String key, String text) { labels.put(key, text); return this; }
}

class Samples {
    static List<Metric> all() {
        return List.of(
                new Metric().label("region", "eu").label("app", "shop"),
                new Metric());
    }
}

/* wrong
drop /value
set /value "0.5"
set /stale null
*/
