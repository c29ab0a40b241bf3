// byte[] and char[] are strings; other arrays are arrays.
// jackson: 2 3
package arrays;

import java.util.List;

public record Scan(byte[] image, char[] code, int[][] grid, String[] tags, Byte[] flags, List<byte[]> pages) {}

class Samples {
    static List<Scan> all() {
        return List.of(
                new Scan(new byte[] {1, 2}, new char[] {'o', 'k'}, new int[][] {{1}, {}}, new String[] {"a"}, new Byte[] {1}, List.of(new byte[] {3})));
    }
}

/* wrong
set /image [1,2]
set /code ["o","k"]
set /grid [1]
set /tags/0 null
set /flags "AQ=="
set /pages/0 [3]
*/
