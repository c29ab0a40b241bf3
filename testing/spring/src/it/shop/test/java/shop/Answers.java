package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.schematic.springtest.ContractCheck;
import org.junit.jupiter.api.Test;

/** Requests that are sent in every way. No assertion here fails: a test whose name starts with "lie" fails for the contract. */
abstract class Answers {
    /** Gives the status. */
    abstract int send(String method, String target, String... headers) throws Exception;

    private void replace(String change, String through) throws Exception {
        assertEquals(200, send("GET", "/books/1?token=secret", "Replace", change, "Through", through));
    }

    @Test
    void trueAnswers() throws Exception {
        assertEquals(200, send("GET", "/books/1"));
        assertEquals(200, send("GET", "/books/1/later"));
        assertEquals(200, send("HEAD", "/books/2"));
        assertEquals(410, send("GET", "/books/0"));
        replace("NOVEL=>SCIENCE", "writer");
        replace("NOVEL=>SCIENCE", "gzip");
    }

    @Test
    void whatIsNoTypedJsonOfASelectedController() throws Exception {
        assertEquals(400, send("GET", "/books/abc"));
        assertEquals(404, send("GET", "/nowhere"));
        assertEquals(410, send("GET", "/books/0", "Replace", "\"code\":7,\"reason\"=>\"error\""));
        assertEquals(200, send("GET", "/books/plain"));
        assertEquals(200, send("GET", "/internal"));
    }

    @Test
    void whatAFilterMends() throws Exception {
        assertEquals(200, send("GET", "/books/2", "Replace", "\"email\":null=>\"email\":\"\""));
    }

    @Test
    @ContractCheck(ContractCheck.Mode.OFF)
    void switchedOff() throws Exception {
        assertEquals(200, send("GET", "/books/8"));
    }

    @Test
    @ContractCheck(ContractCheck.Mode.REPORT)
    void onlyReported() throws Exception {
        assertEquals(200, send("GET", "/books/9"));
    }

    @Test
    void lieNull() throws Exception {
        assertEquals(200, send("GET", "/books/2"));
        assertEquals(200, send("GET", "/books/1"));
    }

    @Test
    void lieLater() throws Exception {
        assertEquals(200, send("GET", "/books/2/later"));
    }

    @Test
    void lieEmpty() throws Exception {
        assertEquals(200, send("GET", "/books/lost"));
    }

    @Test
    void lieDeclaredType() throws Exception {
        assertEquals(200, send("GET", "/books/misdeclared"));
    }

    @Test
    void lieMissing() throws Exception {
        replace("\"id\":1,=>", "stream");
    }

    @Test
    void lieExtra() throws Exception {
        replace("\"website\"=>\"passwordHash\":\"secret\",\"website\"", "gzip");
    }

    @Test
    void lieKind() throws Exception {
        replace("1250=>\"secret\"", "writer");
    }

    @Test
    void lieEnum() throws Exception {
        replace("NOVEL=>POETRY", "stream");
    }

    @Test
    void lieUnionMember() throws Exception {
        replace("\"loan\"=>\"sale\"", "stream");
    }

    @Test
    void lieTypeId() throws Exception {
        replace("\"loan\"=>\"gift\"", "stream");
    }

    @Test
    void lieInAHandlersError() throws Exception {
        assertEquals(400, send("GET", "/books/refused"));
    }

    @Test
    void lieInAnAdvicesError() throws Exception {
        assertEquals(410, send("GET", "/books/0", "Replace", "\"sold\"=>null"));
    }
}
