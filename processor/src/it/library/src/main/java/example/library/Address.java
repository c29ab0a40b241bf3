package example.library;

import com.fasterxml.jackson.annotation.JsonValue;
import org.jspecify.annotations.Nullable;

public record Address(@Nullable String street, Country country) {
    public enum Country {
        NORWAY("no"),
        SWEDEN("se");

        @JsonValue
        private final String code;

        Country(String code) {
            this.code = code;
        }
    }
}
