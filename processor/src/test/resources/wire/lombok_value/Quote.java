// @Value with @Builder, and @Getter on single fields.
// jackson: 2 3
package lombok_value;

import java.util.List;
import lombok.AccessLevel;
import lombok.Builder;
import lombok.Getter;
import lombok.Value;

@Value
@Builder
public class Quote {
    String symbol;
    int xAxis;
    Source source;
}

class Source {
    @Getter private String name = "feed";
    @Getter private boolean live = true;
    @Getter(AccessLevel.PROTECTED) private int port = 1;
    private String key = "k";
}

class Samples {
    static List<Quote> all() {
        return List.of(Quote.builder().symbol("ACME").xAxis(1).source(new Source()).build());
    }
}

/* wrong
[2] rename /xaxis xAxis
[3] rename /xAxis xaxis
drop /symbol
drop /source/live
add /source/port 1
add /source/key "k"
*/
