// One class is the validated body of a write and the filter of a list. The list does not validate it.
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.util.List;

class Supplier {
    @NotBlank private String firm;
    @NotNull private Integer rank;

    public String getFirm() { return firm; }
    public void setFirm(String firm) { this.firm = firm; }
    public Integer getRank() { return rank; }
    public void setRank(Integer rank) { this.rank = rank; }
}

@RestController
@RequestMapping("/query-unvalidated")
class QueryUnvalidatedController {
    @PostMapping("/suppliers") void enrol(@Valid @RequestBody Supplier supplier) {}

    @GetMapping("/suppliers") List<String> search(Supplier filter) {
        return filter.getFirm() == null ? List.of("Oats", "Rye") : List.of(filter.getFirm());
    }
}
