package benchmark;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import dev.schematic.springtest.ContractCheck;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** Prints the time of a whole request with and without the check. It is a test only because the check needs one. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"logging.level.root=error", "spring.main.banner-mode=off", "server.address=127.0.0.1"})
@TestMethodOrder(MethodOrderer.MethodName.class)
class CostTest {
    private static final int ROUNDS = 5;
    private static final long NANOS_EACH = 1_000_000_000;
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final Map<String, List<Double>> CHECKED = new TreeMap<>();
    private static final Map<String, List<Double>> UNCHECKED = new TreeMap<>();

    @Autowired
    WebApplicationContext context;

    @LocalServerPort
    int port;

    @Test
    void step1WarmUp() throws Exception {
        for (int i = 0; i < ROUNDS; i++) {
            round(new TreeMap<>());
        }
    }

    @RepeatedTest(ROUNDS)
    void step2Checked() throws Exception {
        round(CHECKED);
    }

    @RepeatedTest(ROUNDS)
    @ContractCheck(ContractCheck.Mode.OFF)
    void step3Unchecked() throws Exception {
        round(UNCHECKED);
    }

    @AfterAll
    static void print() {
        System.out.println("| Request | Unchecked | Checked | The check |");
        CHECKED.forEach((request, times) -> {
            double checked = median(times);
            double unchecked = median(UNCHECKED.get(request));
            System.out.printf(
                    "| %s | %.2f ms | %.2f ms | %.2f ms |%n", request, unchecked, checked, checked - unchecked);
        });
    }

    private void round(Map<String, List<Double>> times) throws Exception {
        MockMvc mvc = MockMvcBuilders.webAppContextSetup(context).build();
        for (int count : new int[] {4, 4096}) {
            String path = "/books?count=" + count;
            HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                    .build();
            measure(
                    "MockMvc",
                    times,
                    () -> mvc.perform(get(path)).andReturn().getResponse().getContentAsByteArray());
            measure(
                    "a port",
                    times,
                    () -> CLIENT.send(request, BodyHandlers.ofByteArray()).body());
        }
    }

    private static void measure(String way, Map<String, List<Double>> times, Callable<byte[]> request)
            throws Exception {
        String name = "%,d bytes through %s".formatted(request.call().length, way);
        long start = System.nanoTime();
        int requests = 0;
        for (; System.nanoTime() - start < NANOS_EACH; requests++) {
            request.call();
        }
        times.computeIfAbsent(name, key -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6 / requests);
    }

    private static double median(List<Double> times) {
        return times.stream().sorted().toList().get(times.size() / 2);
    }
}
