package reactive;

import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.test.context.SpringBootTest;

/** There is no servlet API here, and no contract. */
@SpringBootTest(properties = "logging.level.root=error")
class ReactiveTest {
    @SpringBootApplication
    static class Application {}

    @Test
    void starts() {}
}
