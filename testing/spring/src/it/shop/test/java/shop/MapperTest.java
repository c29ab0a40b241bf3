package shop;

import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.springframework.test.context.TestPropertySource;

/** The processor never sees this setting, and no request is sent. */
@Boot.Slice
@TestPropertySource(properties = "spring.jackson.property-naming-strategy=SNAKE_CASE")
@TestMethodOrder(MethodOrderer.MethodName.class)
class MapperTest {
    @Test
    void first() {}

    @Test
    void second() {}
}
