// A row class with no constraint is the body of a create. The server gives it its key and its date, and demands nothing.
import java.time.LocalDate;

class Aisle {
    private Long key;
    private String label;
    private LocalDate opened;

    public Long getKey() { return key; }
    public void setKey(Long key) { this.key = key; }
    public String getLabel() { return label; }
    public void setLabel(String label) { this.label = label; }
    public LocalDate getOpened() { return opened; }
    public void setOpened(LocalDate opened) { this.opened = opened; }
}

@RestController
@RequestMapping("/body-plain-bean")
class BodyPlainBeanController {
    @PostMapping("/aisles") long open(@RequestBody Aisle aisle) {
        aisle.setKey(3L);
        aisle.setOpened(LocalDate.of(2020, 1, 1));
        return aisle.getKey();
    }
}
