package shop;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** All of these are running when any of them sends. The number in a name is the book that it asks for. */
@Boot.Server
@Execution(ExecutionMode.CONCURRENT)
class ParallelTest {
    static final CyclicBarrier ALL = new CyclicBarrier(10);

    @LocalServerPort
    int port;

    @Autowired
    WebApplicationContext context;

    @Autowired
    WebTestClient webTestClient;

    @BeforeEach
    @AfterEach
    void meet() throws Exception {
        ALL.await(120, SECONDS);
    }

    @Test
    void trueInEveryWay() throws Exception {
        mock(1);
        jdk(1);
        Boot.withTemplate(context, "/books/1");
        Boot.withNewestClient(context, "/books/1");
        webTestClient.get().uri("/books/1").exchange().expectStatus().isOk();
    }

    @Test
    void sendsNothing() {}

    @Test
    void lie3ThroughMockMvc() throws Exception {
        mock(3);
    }

    @Test
    void lie4ThroughTheJdk() throws Exception {
        jdk(4);
    }

    @Test
    void lie4AtTheSameTime() throws Exception {
        jdk(4);
    }

    @Test
    void trueAtTheSameTime() throws Exception {
        jdk(1);
    }

    @Test
    void lie5ThroughTestRestTemplate() {
        Boot.withTemplate(context, "/books/5");
    }

    @Test
    void lie5ThroughWebTestClient() {
        webTestClient.get().uri("/books/5").exchange().expectStatus().isOk();
    }

    @Test
    void lie5ThroughTheNewestClient() {
        Boot.withNewestClient(context, "/books/5");
    }

    /** Nothing ties this request to its test, so it fails the class. */
    @Test
    void sendsFromAnotherThread() throws Exception {
        FutureTask<Object> sending = new FutureTask<>(() -> {
            jdk(7);
            return null;
        });
        new Thread(sending).start();
        sending.get();
    }

    private void mock(int id) throws Exception {
        MockMvcBuilders.webAppContextSetup(context).build().perform(get("/books/" + id));
    }

    private void jdk(int id) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://localhost:" + port + "/books/" + id))
                .build();
        assertEquals(
                200, PortTest.CLIENT.send(request, BodyHandlers.discarding()).statusCode());
    }
}
