package shop;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

@SpringBootTest
class OwnMockMvcTest extends MockAnswers {
    @Autowired
    WebApplicationContext context;

    @Override
    MockMvc mvc() {
        return MockMvcBuilders.webAppContextSetup(context)
                .addFilters(new RewritingFilter())
                .build();
    }
}
