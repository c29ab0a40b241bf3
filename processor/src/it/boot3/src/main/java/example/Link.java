package example;

import dev.schematic.Schematic;
import java.time.Year;

@Schematic
public record Link(Year year) {
    public String getURL() {
        return "/";
    }
}
