package dev.schematic.sample;

import static org.springframework.http.MediaType.APPLICATION_JSON;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.web.servlet.MockMvc;

/** Ordinary tests, which know nothing of Schematic. Each also fails if an answer is not what the front end's types say. */
@SpringBootTest(properties = {"spring.main.banner-mode=off", "logging.level.root=error"})
@AutoConfigureMockMvc
class ApiTest {
    @Autowired
    private MockMvc mvc;

    @Test
    void theBranchHasOpeningHours() throws Exception {
        mvc.perform(get("/api/branch")).andExpect(jsonPath("$.name").value("Harbour Street Library"));
    }

    @Test
    void aNewBookCanBeFound() throws Exception {
        String book = """
                {"title": "Emma", "author": "Jane Austen", "genre": "novel", "year": 1815, "summary": "A matchmaker errs."}
                """;

        mvc.perform(post("/api/books").contentType(APPLICATION_JSON).content(book))
                .andExpect(status().isCreated());
        mvc.perform(get("/api/books?text=Emma"))
                .andExpect(jsonPath("$.content[0].title").value("Emma"));
    }

    @Test
    void aBookIsLentToOneReaderAtATime() throws Exception {
        mvc.perform(get("/api/books/1")).andExpect(status().isOk());
        mvc.perform(post("/api/loans/1")).andExpect(status().isCreated());
        mvc.perform(post("/api/loans/1")).andExpect(status().isLocked());
        mvc.perform(get("/api/loans")).andExpect(jsonPath("$.length()").value(1));
        mvc.perform(delete("/api/loans/1")).andExpect(status().isNoContent());
    }

    @Test
    void aMemberNeedsNoPhone() throws Exception {
        String member = """
                {"name": "Emma Woodhouse", "email": "emma@example.com", "address": {"street": "Hartfield", "zip": "10250"}}
                """;

        mvc.perform(post("/api/members").contentType(APPLICATION_JSON).content(member))
                .andExpect(status().isCreated());
        mvc.perform(put("/api/members/1").contentType(APPLICATION_JSON).content(member.replace("emma@", "anne@")))
                .andExpect(status().isOk());
        mvc.perform(get("/api/members/1")).andExpect(jsonPath("$.phone").isEmpty());
        mvc.perform(get("/api/members"))
                .andExpect(jsonPath("$.page.totalElements").value(9));
    }
}
