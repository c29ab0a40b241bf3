package shop;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.setup.MockMvcBuilders.standaloneSetup;

import dev.schematic.springtest.ContractCheck;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.context.testng.AbstractTestNGSpringContextTests;
import org.springframework.test.web.servlet.MockMvc;
import org.testng.annotations.Test;

@WebMvcTest
public class NgTest extends AbstractTestNGSpringContextTests {
    @Autowired
    MockMvc mvc;

    @Test(priority = 1)
    public void lieNull() throws Exception {
        mvc.perform(get("/books/2"));
    }

    @Test(priority = 2)
    public void trueAnswer() throws Exception {
        mvc.perform(get("/books/1"));
    }

    @Test(priority = 3)
    public void lieStandalone() throws Exception {
        standaloneSetup(new BookController()).build().perform(get("/books/2"));
    }

    @Test(priority = 4)
    @ContractCheck(ContractCheck.Mode.OFF)
    public void switchedOff() throws Exception {
        standaloneSetup(new BookController()).build().perform(get("/books/8"));
    }
}
