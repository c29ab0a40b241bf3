// Commons Lang gives null only for null.
import org.apache.commons.lang3.StringUtils;

record Wording(String joined, String ofArray, String replaced, String part, String ofNull) {}

@RestController
class LibraryTextController {
    @GetMapping("/wording")
    Wording wording(@RequestParam List<String> words, @RequestParam String text, @RequestParam(required = false) String other) {
        return new Wording(
                StringUtils.join(words, ","),
                StringUtils.join(text.split(" "), "-"),
                StringUtils.replace(text, "a", "b"),
                StringUtils.substringBefore(StringUtils.trim(StringUtils.capitalize(text)), " "),
                StringUtils.replace(other, "a", "b"));
    }
}
