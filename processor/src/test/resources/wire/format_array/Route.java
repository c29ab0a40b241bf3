// A record written as an array of its values.
// jackson: 2 3
package format_array;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;

public record Route(List<Stop> stops) {}

@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"name", "lat", "lon"})
record Stop(double lat, double lon, String name) {}

class Samples {
    static List<Route> all() {
        return List.of(new Route(List.of(new Stop(59.9, 10.7, "Oslo"))));
    }
}

/* wrong
set /stops/0 {"name":"Oslo","lat":59.9,"lon":10.7}
set /stops/0/1 true
set /stops/0 "Oslo"
*/
