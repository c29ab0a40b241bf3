package shop;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.boot.resttestclient.TestRestTemplate;
import org.springframework.boot.resttestclient.autoconfigure.AutoConfigureRestTestClient;
import org.springframework.boot.resttestclient.autoconfigure.AutoConfigureTestRestTemplate;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.boot.webtestclient.autoconfigure.AutoConfigureWebTestClient;
import org.springframework.context.ApplicationContext;
import org.springframework.test.web.servlet.client.RestTestClient;

/** All that the tests have to spell differently for this Spring Boot. */
@SuppressWarnings("removal")
final class Boot {
    private Boot() {}

    @Retention(RetentionPolicy.RUNTIME)
    @WebMvcTest
    @interface Slice {}

    @Retention(RetentionPolicy.RUNTIME)
    @SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
    @AutoConfigureRestTestClient
    @AutoConfigureTestRestTemplate
    @AutoConfigureWebTestClient
    @interface Server {}

    static void withTemplate(ApplicationContext context, String path) {
        context.getBean(TestRestTemplate.class).getForObject(path, String.class);
    }

    static void withNewestClient(ApplicationContext context, String path) {
        context.getBean(RestTestClient.class)
                .get()
                .uri(path)
                .exchange()
                .expectStatus()
                .isOk();
    }
}
