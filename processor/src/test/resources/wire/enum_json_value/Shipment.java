// @JsonValue on the getter of a constructor argument, textual and numeric.
// jackson: 2 3
package enum_json_value;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;

public record Shipment(Carrier carrier, Stage stage) {}

enum Carrier {
    POST("Royal Post", "post"), COURIER("Fast Courier", "courier");

    private final String label;
    private final String code;
    Carrier(String label, String code) { this.label = label; this.code = code; }
    public String getLabel() { return label; }
    @JsonValue public String getCode() { return code; }
}

enum Stage {
    LOST(-1), PACKED(10), SENT(20);

    @JsonValue private final int number;
    Stage(int number) { this.number = number; }
}

class Samples {
    static List<Shipment> all() {
        return List.of(
                new Shipment(Carrier.POST, Stage.PACKED),
                new Shipment(Carrier.COURIER, Stage.SENT),
                new Shipment(Carrier.COURIER, Stage.LOST));
    }
}

/* wrong
set /carrier "POST"
set /carrier "Royal Post"
set /stage "PACKED"
set /stage "10"
set /stage 1
*/
