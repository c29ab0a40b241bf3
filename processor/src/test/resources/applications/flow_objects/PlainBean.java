// A mutable bean with no constraint at all is filled in part: by setters, and by a copy from another object.
import lombok.Data;
import org.springframework.beans.BeanUtils;

@Data
class ParcelRow {
    private String code = "P-1";
    private String courier;
}

@Data
class ParcelView {
    private String code;
    private String courier;
    private String signedBy;
    private String unit = "kg";
    private int weight;
}

@RestController
@RequestMapping("/plain-bean")
class PlainBeanController {
    @GetMapping("/drafts") ParcelView draft() {
        ParcelView view = new ParcelView();
        view.setCode("P-0");
        return view;
    }

    @GetMapping("/parcels") ParcelView stored() {
        ParcelView view = new ParcelView();
        BeanUtils.copyProperties(new ParcelRow(), view);
        return view;
    }
}
