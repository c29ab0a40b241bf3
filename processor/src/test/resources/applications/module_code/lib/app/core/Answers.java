public class Answers {
    public static <T> ResponseEntity<T> of(T body) { return body == null ? ResponseEntity.noContent().build() : ResponseEntity.ok(body); }
}
