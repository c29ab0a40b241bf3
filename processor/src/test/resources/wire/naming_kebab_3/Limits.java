// A naming strategy is inherited from the superclass.
// jackson: 3
package naming_kebab_3;

import java.util.List;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

public class Limits extends Kebab {
    public int maxPoolSize = 4;
    public boolean isKeepAlive() { return true; }
    public Proxy httpProxy = new Proxy("h", 80);
}

@JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
abstract class Kebab {
    public String configName = "c";
}

@JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy.class)
record Proxy(String hostName, int port) {}

class Samples {
    static List<Limits> all() {
        return List.of(new Limits());
    }
}

/* wrong
rename /max-pool-size maxPoolSize
rename /config-name config_name
drop /keep-alive
rename /http-proxy/Port port
*/
