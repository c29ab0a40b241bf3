package shop;

import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

/** Spring knows nothing of this test. Its mapper is not the application's: under Boot 3 it writes a date as an array. */
class StandaloneTest extends MockAnswers {
    @Override
    MockMvc mvc() {
        return MockMvcBuilders.standaloneSetup(new BookController(), new InternalController())
                .setControllerAdvice(new Refusals())
                .addFilters(new RewritingFilter())
                .build();
    }
}
