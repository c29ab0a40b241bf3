import com.fasterxml.jackson.annotation.JsonValue;
import dev.schematic.Schematic;
import lombok.Data;
import lombok.RequiredArgsConstructor;

@Data
@Schematic
public class Product {
    private boolean isActive;
    private Size size;

    @RequiredArgsConstructor
    enum Size {
        SMALL("s"),
        LARGE("l");

        @JsonValue
        private final String code;
    }
}
