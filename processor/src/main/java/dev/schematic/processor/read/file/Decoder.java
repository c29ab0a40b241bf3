package dev.schematic.processor.read.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Turns a file's bytes into text. Unicode is recognised; a code page cannot be told from another, so it is refused. */
final class Decoder {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char REPLACEMENT = '\uFFFD';

    private Decoder() {}

    /** The text, with no byte-order mark and with {@code \n} for every line break. */
    static String decode(byte[] bytes, String file) {
        Charset charset = detect(bytes);
        String text = new String(bytes, charset);
        if (text.indexOf(REPLACEMENT) >= 0) {
            requireWellFormed(bytes, charset, file);
        }
        return normalize(text);
    }

    private static String normalize(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Without a mark, the zero bytes tell: every format starts with an ASCII character. */
    private static Charset detect(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        boolean bigEndian = bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF);
        boolean littleEndian = bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE);
        if (bigEndian) {
            return littleEndian ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        } else if (littleEndian) {
            boolean wide = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
            return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return UTF_8;
    }

    private static void requireWellFormed(byte[] bytes, Charset charset, String file) {
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(bytes.length);
        if (!charset.newDecoder().decode(input, output, true).isError()) {
            return;
        }
        String before = normalize(output.flip().toString());
        int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
        int column = before.length() - before.lastIndexOf('\n');
        String cause = charset.equals(UTF_8)
                ? "The file seems to be in a legacy code page, such as Windows-1252 or Shift JIS."
                : "The file seems to be damaged or cut short.";
        String problem =
                String.format(Locale.ROOT, "The byte 0x%02X is not valid %s. ", bytes[input.position()], charset);
        Origin origin = new Origin.InFile(file, line, column);
        throw new UnreadableFileException(Tag.ENCODING, origin, problem + cause + " Save it with the encoding UTF-8.");
    }
}
