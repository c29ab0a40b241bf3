package dev.schematic.endpoints;

import static dev.schematic.endpoints.EndpointsApplication.echo;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.springframework.core.annotation.AliasFor;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;

@Controller
@RequestMapping(path = "mapping/", headers = "X-Api=2")
class MappingController {
    @Retention(RetentionPolicy.RUNTIME)
    @RequestMapping(method = RequestMethod.PUT, produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseBody
    @interface PutJson {
        @AliasFor(annotation = RequestMapping.class, attribute = "path")
        String at() default "/by-default";
    }

    @PutJson(at = "composed")
    List<Object> composed(HttpServletRequest request) {
        return echo(request.getMethod(), request.getRequestURI());
    }

    @PutJson
    List<Object> composedByDefault(HttpServletRequest request) {
        return composed(request);
    }

    @RequestMapping("/any")
    @ResponseBody
    List<Object> anyMethod(HttpServletRequest request) {
        return composed(request);
    }

    @RequestMapping(
            path = "/several",
            method = {RequestMethod.GET, RequestMethod.PUT})
    @ResponseBody
    List<Object> severalMethods(@RequestBody Note note, HttpServletRequest request) {
        return echo(request.getMethod(), note);
    }

    @GetMapping(
            path = "/find",
            params = {"mode=all", "verbose", "!id"},
            consumes = MediaType.APPLICATION_JSON_VALUE)
    ResponseEntity<String> find() {
        return ResponseEntity.ok("all");
    }

    @PostMapping(path = "/versioned", headers = "content-type=multipart/*", produces = "application/json;version=2")
    ResponseEntity<List<Object>> versioned(MultipartFile file, @RequestHeader("Accept") String accept) {
        return ResponseEntity.ok(echo(file.getSize(), accept));
    }

    @GetMapping(path = "/find", params = "id")
    ResponseEntity<String> find(Long id) {
        return ResponseEntity.ok("number " + id);
    }
}
