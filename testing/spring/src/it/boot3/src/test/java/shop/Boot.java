package shop;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.client.TestRestTemplate;
import org.springframework.context.ApplicationContext;

/** All that the tests have to spell differently for this Spring Boot. */
final class Boot {
    private Boot() {}

    @Retention(RetentionPolicy.RUNTIME)
    @WebMvcTest
    @interface Slice {}

    @Retention(RetentionPolicy.RUNTIME)
    @SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
    @interface Server {}

    static void withTemplate(ApplicationContext context, String path) {
        context.getBean(TestRestTemplate.class).getForObject(path, String.class);
    }

    static void withNewestClient(ApplicationContext context, String path) {
        withTemplate(context, path);
    }
}
