// What is decided at run time, and what a handler takes from the request itself, gets a warning at its cause.
// boot: 4
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.multipart.*;
import org.springframework.web.servlet.config.annotation.*;

@Configuration
class Paths implements WebMvcConfigurer {
    @Override
    public void configurePathMatch(PathMatchConfigurer paths) {
        paths.addPathPrefix(System.getenv("PREFIX"), type -> type == FirstController.class); // warning configured-mapping: This path prefix is decided at run time
        paths.addPathPrefix("/beta", type -> type == SecondController.class && Boolean.getBoolean("beta")); // warning configured-mapping: Which controllers get the path prefix "/beta"
    }

    @Override
    public void configureApiVersioning(ApiVersionConfigurer versions) { versions.useVersionResolver(request -> request.getServerName()); }
}

@RestController class FirstController { @GetMapping("/first") void one() {} @GetMapping("/other") void other() {} }

@RestController class SecondController { @GetMapping(path = "/second", version = "2") void one() {} } // warning configured-mapping: is for the API version 2

interface Store { int keep(HttpServletRequest request) throws Exception; }

class DiskStore implements Store { @Override public int keep(HttpServletRequest request) throws Exception { return request.getParts().size(); } }

@RestController
class UploadController {
    private Store store;

    @PostMapping("/cast") int cast(HttpServletRequest request) { return request instanceof MultipartRequest parts ? parts.getFileMap().size() : 0; } // warning unknown-binding: takes files from the request itself
    @PostMapping("/handed") int handed(HttpServletRequest request) throws Exception { return store.keep(request); } // warning unknown-binding: takes files from the request itself
    @PostMapping("/declared") int declared(MultipartFile file, HttpServletRequest request) throws Exception { return store.keep(request); }
    @PostMapping("/plain") int plain(HttpServletRequest request) { return request.getContentLength(); }
}
