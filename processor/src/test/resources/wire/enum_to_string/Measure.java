// Jackson 3 writes an enum's toString(); Jackson 2 writes its name. A computed value may be typed as string.
// jackson: 2 3
package enum_to_string;

import java.util.List;
import java.util.Locale;

public record Measure(Unit unit, Accuracy accuracy) {}

enum Accuracy {
    EXACT, ROUGH;

    @Override public String toString() { return name().toLowerCase(Locale.ROOT); }
}

enum Unit {
    KILOGRAM("kg"), LITRE("l");

    private final String symbol;
    Unit(String symbol) { this.symbol = symbol; }
    @Override public String toString() { return symbol; }
}

class Samples {
    static List<Measure> all() {
        return List.of(
                new Measure(Unit.KILOGRAM, Accuracy.EXACT),
                new Measure(Unit.LITRE, Accuracy.ROUGH));
    }
}

/* wrong
[2] set /unit "kg"
[2] set /accuracy "exact"
[3] set /unit "KILOGRAM"
set /unit "stone"
set /unit 0
set /accuracy 0
*/
