package shop;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.asyncDispatch;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.request;

import java.net.URI;
import org.springframework.http.HttpMethod;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;

abstract class MockAnswers extends Answers {
    abstract MockMvc mvc();

    @Override
    int send(String method, String target, String... headers) throws Exception {
        MockHttpServletRequestBuilder request = request(HttpMethod.valueOf(method), URI.create(target));
        for (int i = 0; i < headers.length; i += 2) {
            request.header(headers[i], headers[i + 1]);
        }
        MvcResult result = mvc().perform(request).andReturn();
        if (result.getRequest().isAsyncStarted()) {
            result = mvc().perform(asyncDispatch(result)).andReturn();
        }
        return result.getResponse().getStatus();
    }
}
