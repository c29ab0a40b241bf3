package dev.schematic.endpoints;

import static dev.schematic.endpoints.EndpointsApplication.echo;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/query")
class QueryController {
    record Range(int from, @Nullable Integer to) {}

    record Filter(@BindParam("q") String text, List<Stage> stages, Range range, int limit) {}

    static class Line {
        private String sku = "";

        public String getSku() {
            return sku;
        }

        public void setSku(String sku) {
            this.sku = sku;
        }
    }

    /** Jackson's name for a property means nothing to the binder. */
    static class Order {
        @JsonProperty("order_lines")
        private List<Line> lines = new ArrayList<>();

        private Map<String, Integer> counts = new HashMap<>();
        private final Line first = new Line();

        public List<Line> getLines() {
            return lines;
        }

        public void setLines(List<Line> lines) {
            this.lines = lines;
        }

        public Map<String, Integer> getCounts() {
            return counts;
        }

        public void setCounts(Map<String, Integer> counts) {
            this.counts = counts;
        }

        public Line getFirst() {
            return first;
        }
    }

    @GetMapping("/values")
    List<Object> values(
            @RequestParam("q") String text,
            @RequestParam(defaultValue = "7") int limit,
            @RequestParam(required = false) Stage stage,
            @RequestParam Optional<Boolean> open,
            @RequestParam @Nullable UUID id,
            Double unannotated) {
        return echo(text, limit, stage, open, id, unannotated);
    }

    @GetMapping("/lists")
    List<Object> lists(@RequestParam List<String> tag, @RequestParam(required = false) int[] number) {
        return echo(tag, number);
    }

    @GetMapping("/maps")
    List<Object> maps(@RequestParam MultiValueMap<String, String> all) {
        return echo(all);
    }

    @GetMapping("/dates")
    List<Object> dates(@RequestParam @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day, @RequestParam Instant at) {
        return echo(day, at);
    }

    @GetMapping("/record")
    Filter record(Filter filter) {
        return filter;
    }

    @GetMapping("/range/{from}")
    Range range(Range range) {
        return range;
    }

    @GetMapping("/bean")
    Order bean(@ModelAttribute Order order, BindingResult errors) {
        return order;
    }

    @GetMapping("/paging")
    List<Object> paging(Pageable pageable, @Qualifier("other") Sort sort) {
        return echo(
                pageable.getPageNumber(),
                pageable.getPageSize(),
                pageable.getSort().toString(),
                sort.toString());
    }

    @GetMapping("/headers")
    List<Object> headers(
            @RequestHeader("X-Trace") String trace,
            @RequestHeader(name = "X-Ids", required = false) List<Integer> ids,
            @RequestHeader("Authorization") Optional<String> authorization,
            @CookieValue(defaultValue = "none") String visit) {
        return echo(trace, ids, authorization, visit);
    }

    @GetMapping("/injected")
    List<Object> injected(Principal principal, HttpServletRequest request, Locale locale) {
        return echo(request.getQueryString());
    }
}
