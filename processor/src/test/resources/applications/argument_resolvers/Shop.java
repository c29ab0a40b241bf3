// What the application's own resolvers fill is no argument. A prefix belongs to the path.
import java.lang.annotation.*;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.*;
import org.springframework.web.servlet.config.annotation.*;

record Caller(@NotNull String name) {}

interface Tenant { String id(); }

record Device(String model) {}

record Filter(String text) {}

@Retention(RetentionPolicy.RUNTIME) @interface UserId {}

@Retention(RetentionPolicy.RUNTIME) @interface FromLibrary {}

abstract class Constantly implements HandlerMethodArgumentResolver {
    abstract Object value();
    @Override public Object resolveArgument(MethodParameter p, ModelAndViewContainer c, NativeWebRequest r, WebDataBinderFactory f) { return value(); }
}

@Component
class UserIds extends Constantly {
    @Override public boolean supportsParameter(MethodParameter p) { return p.getParameterAnnotation(UserId.class) != null && p.getParameterType().equals(Long.class); }
    @Override Object value() { return 7L; }
}

class Tenants extends Constantly {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        Class<?> type = parameter.getParameterType();
        if (Tenant.class.isAssignableFrom(type)) {
            return true;
        }
        return type == String.class && "region".equals(parameter.getParameterName());
    }

    @Override Object value() { return null; }
}

@Component
class NeverRegistered extends Constantly {
    @Override public boolean supportsParameter(MethodParameter p) { return p.getParameterType() == Filter.class; }
    @Override Object value() { return new Filter("resolved"); }
}

@Configuration
class Web extends Constantly implements WebMvcConfigurer {
    private final UserIds userIds;

    Web(UserIds userIds) { this.userIds = userIds; }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
        resolvers.addAll(List.of(userIds, new Tenants()));
        resolvers.add(new Constantly() {
            @Override public boolean supportsParameter(MethodParameter p) { return p.getParameterType().isAssignableFrom(Device.class); }
            @Override Object value() { return new Device("phone"); }
        });
    }

    @Override public void configurePathMatch(PathMatchConfigurer paths) { paths.addPathPrefix("/api", type -> type.isAnnotationPresent(RestController.class)); }
    @Override public boolean supportsParameter(MethodParameter parameter) { return parameter.getParameterType() == Caller.class; }
    @Override Object value() { return new Caller("Ada"); }
}

@RestController
class ShopController {
    @GetMapping("/me")
    String me(Caller caller, @UserId Long id, Tenant tenant, String region, Device device, Filter filter, Integer times) {
        return caller.name() + id + region + device.model() + filter.text() + times;
    }

    @GetMapping("/stated") String stated(@ModelAttribute Caller caller) { return caller.name(); }
    @GetMapping("/first") void first(@FromLibrary String a) {} // warning unknown-binding: has @FromLibrary
    @GetMapping("/second") void second(@FromLibrary String a) {}
}

@Schematic
@org.springframework.boot.autoconfigure.SpringBootApplication
class Main {}
