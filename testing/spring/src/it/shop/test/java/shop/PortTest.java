package shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.web.server.LocalServerPort;

@Boot.Server
class PortTest extends Answers {
    static final HttpClient CLIENT = HttpClient.newHttpClient();

    @LocalServerPort
    int port;

    @Override
    int send(String method, String target, String... headers) throws Exception {
        HttpRequest.Builder request = to(target).method(method, HttpRequest.BodyPublishers.noBody());
        return CLIENT.send((headers.length > 0 ? request.headers(headers) : request).build(), BodyHandlers.discarding())
                .statusCode();
    }

    @Test
    void anEndlessStreamIsNotHeldUp() throws Exception {
        try (InputStream events = CLIENT.send(to("/books/news").build(), BodyHandlers.ofInputStream())
                .body()) {
            assertEquals("data:", new String(events.readNBytes(5), UTF_8));
        }
    }

    @Test
    void theContractIsNotServed() throws Exception {
        for (String folder : new String[] {"/", "/schematics/", "/META-INF/"}) {
            assertEquals(404, send("GET", folder + "schematic.contract.json"));
        }
    }

    private HttpRequest.Builder to(String target) {
        return HttpRequest.newBuilder(URI.create("http://localhost:" + port + target));
    }
}
