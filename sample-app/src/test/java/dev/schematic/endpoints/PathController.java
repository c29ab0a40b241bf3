package dev.schematic.endpoints;

import static dev.schematic.endpoints.EndpointsApplication.echo;

import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping({"/path", "/older-path"})
class PathController {
    @GetMapping("/text/{value}")
    List<Object> text(@PathVariable String value) {
        return echo(value);
    }

    @GetMapping("/typed/{id:[0-9]{1,3}}/{stage}/{ids}/{day}")
    List<Object> typed(
            @PathVariable("id") int number,
            @PathVariable Stage stage,
            @PathVariable List<Long> ids,
            @PathVariable LocalDate day) {
        return echo(number, stage, ids, day);
    }

    @GetMapping("/file/{name}.{extension}")
    Map<String, String> all(@PathVariable Map<String, String> variables) {
        return variables;
    }

    @GetMapping({"/optional", "/optional/{id}"})
    List<Object> optional(@PathVariable Optional<Integer> id) {
        return echo(id);
    }

    @GetMapping("/captured/{*rest}")
    List<Object> captured(@PathVariable String rest) {
        return echo(rest);
    }

    @GetMapping("/wild/*/blå bok/**")
    List<Object> wild(HttpServletRequest request) {
        return echo(request.getRequestURI());
    }

    @PostMapping("/clash/{body}")
    List<Object> clash(
            @PathVariable("body") String inPath,
            @RequestParam("body") String inQuery,
            @RequestHeader("body") String inHeader,
            @RequestBody Note note) {
        return echo(inPath, inQuery, inHeader, note);
    }
}
