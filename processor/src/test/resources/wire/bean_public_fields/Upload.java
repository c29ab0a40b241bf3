// Public fields count unless static or transient; a transient field with a getter still does.
// jackson: 2 3
package bean_public_fields;

import java.util.List;

public class Upload {
    public static int count = 0;
    public String name = "a.png";
    public final long size = 10;
    public transient String tempPath = "t";
    private transient int progress = 50;
    protected String owner = "o";
    String bucket = "b";
    public int getProgress() { return progress; }
}

class Samples {
    static List<Upload> all() {
        return List.of(new Upload());
    }
}

/* wrong
drop /size
drop /progress
set /name null
add /count 0
add /tempPath "t"
add /owner "o"
add /bucket "b"
*/
