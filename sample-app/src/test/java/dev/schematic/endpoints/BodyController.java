package dev.schematic.endpoints;

import static dev.schematic.endpoints.EndpointsApplication.echo;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping("/body")
class BodyController {
    interface Brief {}

    record Account(
            @JsonView(Brief.class) @JsonProperty(access = JsonProperty.Access.READ_ONLY)
            Long id,

            @JsonView(Brief.class) String name,
            Stage stage,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
            String password) {}

    record Upload(String title, MultipartFile file) {}

    @PostMapping("/json")
    Account json(@RequestBody Account account) {
        return new Account(9L, account.name() + "/" + account.password(), account.stage(), "");
    }

    @PostMapping("/view")
    @JsonView(Brief.class)
    List<Account> view(@RequestBody @JsonView(Brief.class) Account account) {
        return List.of(new Account(9L, account.name(), Stage.DONE, ""));
    }

    @PatchMapping(path = "/optional", consumes = "application/merge-patch+json")
    List<Object> optional(@RequestBody(required = false) Note note) {
        return echo(note);
    }

    @PutMapping("/entity")
    List<Object> entity(HttpEntity<List<Note>> entity) {
        return echo(entity.getBody());
    }

    @PostMapping("/text")
    String text(@RequestBody String text) {
        return text;
    }

    @PostMapping("/bytes")
    byte[] bytes(@RequestBody byte[] bytes) {
        return bytes;
    }

    @PostMapping(path = "/form", consumes = MediaType.APPLICATION_FORM_URLENCODED_VALUE)
    List<Object> form(@RequestParam String name, @RequestParam List<String> tag, HttpServletRequest request) {
        return echo(name, tag, request.getQueryString());
    }

    @PostMapping("/parts")
    List<Object> parts(
            @RequestPart MultipartFile file,
            @RequestPart Note note,
            @RequestPart String text,
            @RequestParam("more") List<MultipartFile> others,
            @RequestParam Stage stage)
            throws IOException {
        return echo(file.getOriginalFilename(), new String(file.getBytes(), UTF_8), note, text, others.size(), stage);
    }

    @PostMapping("/upload")
    List<Object> upload(Upload upload) {
        return echo(upload.title(), upload.file() == null ? null : upload.file().getSize());
    }
}
