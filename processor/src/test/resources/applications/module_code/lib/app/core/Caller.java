import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.*;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

public record Caller(String name) {}

@Configuration
class Callers implements WebMvcConfigurer, HandlerMethodArgumentResolver {
    @Override public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) { resolvers.add(this); }
    @Override public boolean supportsParameter(MethodParameter parameter) { return parameter.getParameterType() == Caller.class; }
    @Override public Object resolveArgument(MethodParameter p, ModelAndViewContainer c, NativeWebRequest r, WebDataBinderFactory f) { return new Caller("Ada"); }
}
