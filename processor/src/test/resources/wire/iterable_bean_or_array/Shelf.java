// An Iterable is a bean if anything is written for it, an any-getter too. A write-only property is not.
// jackson: 2 3
package iterable_bean_or_array;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

public record Shelf(Labels labels, Titles titles) {}

class Labels implements Iterable<String> {
    @JsonAnyGetter
    public Map<String, String> all() {
        return Map.of("en", "Novels");
    }

    @Override
    public Iterator<String> iterator() {
        return all().keySet().iterator();
    }
}

class Titles implements Iterable<String> {
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
    public int limit;

    @Override
    public Iterator<String> iterator() {
        return List.of("Emma").iterator();
    }
}

class Samples {
    static List<Shelf> all() {
        return List.of(new Shelf(new Labels(), new Titles()));
    }
}

/* wrong
set /labels ["en"]
set /titles {}
*/
