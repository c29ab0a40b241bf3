package dev.schematic.sample;

import dev.schematic.endpoints.EndpointsApplication;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GeneratedClientTest {
    @Test
    void callsEveryKindOfEndpointOnARealServer() throws Exception {
        try (Server server = new Server(EndpointsApplication.class)) {
            Node.assertTestsPass("endpoints", Map.of("SERVER_URL", server.url()));
        }
    }
}
