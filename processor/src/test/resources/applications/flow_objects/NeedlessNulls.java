// Nulls that a loop, a test for a key or a bean's own proxy rules out, beside ones that stay.
import org.springframework.aop.framework.AopContext;

class Tile {
    public String each;
    public String skipped;
    public String untilBreak;
}

record Lookup(String tested, String otherKey, String removed) {}

record Proxied(String byClass, String byInterface, String inherited) {}

interface Tiler {
    String text();

    Proxied throughProxy();
}

abstract class BaseTiler implements Tiler {
    private final String unit = String.valueOf(1);

    public String unit() { return unit; }
}

@org.springframework.stereotype.Service
class PlainTiler extends BaseTiler {
    private final List<String> texts = List.of("a");

    @Override public String text() { return texts.get(0); }

    @Override public Proxied throughProxy() {
        return new Proxied(proxyOf(this).text(), ((Tiler) AopContext.currentProxy()).text(), proxyOf(this).unit());
    }

    @SuppressWarnings("unchecked")
    static <T> T proxyOf(T bean) { return (T) AopContext.currentProxy(); }
}

@RestController
@RequestMapping("/needless")
class NeedlessNullsController {
    @GetMapping("/tiles")
    List<Tile> tiles(@RequestParam int count) {
        List<Tile> tiles = new ArrayList<>();
        for (int i = 0; i < count; i++) tiles.add(new Tile());
        for (Tile tile : tiles) {
            tile.each = "a";
            if (count > 1) continue;
            tile.skipped = "b";
        }
        for (Tile tile : tiles) {
            tile.untilBreak = "c";
            if (count > 1) break;
        }
        return tiles;
    }

    static class Slab { public String name; }

    @GetMapping("/slabs")
    List<Slab> slabs(@RequestParam int count) {
        List<Slab> slabs = new ArrayList<>();
        for (int i = 0; i < count; i++) slabs.add(new Slab());
        for (Slab slab : slabs) {
            slab.name = "a";
            slabs.set(0, new Slab());
        }
        return slabs;
    }

    @GetMapping("/lookup")
    Lookup lookup(@RequestParam List<String> keys, @RequestParam String key, @RequestParam String other) {
        Map<String, String> map = new HashMap<>();
        keys.forEach(one -> map.put(one, "found"));
        if (!map.containsKey(key)) return new Lookup("", "", "");
        String tested = map.get(key);
        String otherKey = map.get(other);
        map.remove(key.trim());
        return new Lookup(tested, otherKey, map.get(key));
    }

    @org.springframework.beans.factory.annotation.Autowired Tiler tiler;

    @GetMapping("/proxied") Proxied proxied() { return tiler.throughProxy(); }
}
