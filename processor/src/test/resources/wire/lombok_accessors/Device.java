// Fluent accessors are not getters to Jackson; a field prefix is dropped.
// jackson: 2 3
package lombok_accessors;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import lombok.Getter;
import lombok.experimental.Accessors;

@Getter
@Accessors(prefix = "m", chain = true)
public class Device {
    private String mSerial = "s";
    private Battery mBattery = new Battery();
}

@Getter
@Accessors(fluent = true)
class Battery {
    @JsonProperty private int level = 80;
    private int cycles = 12;
}

class Samples {
    static List<Device> all() {
        return List.of(new Device());
    }
}

/* wrong
rename /serial mSerial
drop /battery/level
add /battery/cycles 12
*/
