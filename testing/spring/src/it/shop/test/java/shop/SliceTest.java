package shop;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.web.servlet.MockMvc;

@Boot.Slice
class SliceTest extends MockAnswers {
    @Autowired
    MockMvc mvc;

    @Override
    MockMvc mvc() {
        return mvc;
    }
}
