package shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.web.servlet.MockMvc;

/** The server is set up otherwise than the build could see, so the contract check has to fail this test. */
@SpringBootTest(classes = ShopApplication.class, properties = "spring.jackson.property-naming-strategy=KEBAB_CASE")
@AutoConfigureMockMvc
class BooksTest {
    @Test
    void answers(@Autowired MockMvc mvc) throws Exception {
        assertThat(mvc.perform(get("/books/1")).andReturn().getResponse().getStatus()).isEqualTo(200);
    }
}
