// MyBatis fills a row, and MapStruct copies it. No Java code shows the null, and none rules it out.
import java.util.List;
import org.apache.ibatis.annotations.Select;
import org.mapstruct.Mapping;

class Row {
    public int number;
    public String remark;
    public String owner;
}

record View(int number, String remark, String owner, String source) {}

@org.apache.ibatis.annotations.Mapper
interface Rows {
    @Select("select 1 as number, null as remark, null as owner") List<Row> all();
    @Select("select 1 as number from dual where 1 = #{number}") Row one(int number);
}

@org.mapstruct.Mapper(componentModel = "spring")
interface Views {
    @Mapping(target = "owner", defaultValue = "nobody")
    @Mapping(target = "source", constant = "store")
    View of(Row row);
}

@RestController
@RequestMapping("/mapped-rows")
class MappedRowsController {
    private final Rows rows;
    private final Views views;

    MappedRowsController(Rows rows, Views views) {
        this.rows = rows;
        this.views = views;
    }

    @GetMapping("/rows") List<View> all() { return rows.all().stream().map(views::of).toList(); }
    @GetMapping("/rows/{number}") View one(@PathVariable int number) { return views.of(rows.one(number)); }
}
