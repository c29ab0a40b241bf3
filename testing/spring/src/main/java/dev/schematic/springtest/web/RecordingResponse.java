package dev.schematic.springtest.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** Lets everything through at once, and keeps a copy of the JSON of a selected endpoint. */
final class RecordingResponse extends HttpServletResponseWrapper {

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final StringBuilder characters = new StringBuilder();
    private @Nullable Exchange exchange;
    private boolean wanted;
    private volatile Answer.Author author = Answer.Author.OTHER;
    private @Nullable ServletOutputStream stream;
    private @Nullable PrintWriter writer;

    RecordingResponse(HttpServletResponse response, Exchange exchange) {
        super(response);
        this.exchange = exchange;
    }

    synchronized void goesTo(HandlerMethod handler, HttpServletRequest request) {
        wanted = exchange != null && exchange.goesTo(handler, request);
        if (!wanted) {
            abandon();
        }
    }

    void writtenBy(Answer.Author author) {
        this.author = author;
    }

    void end() {
        Exchange ending = take();
        if (ending != null) {
            String encoding = getCharacterEncoding();
            byte[] sent = characters.isEmpty()
                    ? bytes.toByteArray()
                    : characters.toString().getBytes(encoding == null ? UTF_8 : Charset.forName(encoding));
            ending.end(new Answer(this, sent, author));
        }
    }

    void abandon() {
        Exchange ending = take();
        if (ending != null) {
            ending.abandon();
        }
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        ServletOutputStream target = super.getOutputStream();
        stream = stream != null ? stream : new CopyingStream(target);
        return stream;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        PrintWriter target = super.getWriter();
        writer = writer != null ? writer : new PrintWriter(new CopyingWriter(target));
        return writer;
    }

    @Override
    public void flushBuffer() throws IOException {
        isKept();
        super.flushBuffer();
    }

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        forget();
    }

    @Override
    public void reset() {
        super.reset();
        forget();
    }

    private synchronized void forget() {
        bytes.reset();
        characters.setLength(0);
    }

    private synchronized @Nullable Exchange take() {
        Exchange taken = exchange;
        exchange = null;
        return taken;
    }

    /** To be asked before anything can reach the client. A stream or a download is let go here. */
    private synchronized boolean isKept() {
        String contentType = getContentType();
        if (exchange != null && contentType != null && !Answer.isJson(contentType)) {
            abandon();
        }
        if (exchange == null || !wanted) {
            return false;
        }
        exchange.started();
        return true;
    }

    private final class CopyingStream extends ServletOutputStream {
        private final ServletOutputStream target;

        CopyingStream(ServletOutputStream target) {
            this.target = target;
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] more, int offset, int length) throws IOException {
            if (isKept()) {
                bytes.write(more, offset, length);
            }
            target.write(more, offset, length);
        }

        @Override
        public void flush() throws IOException {
            isKept();
            target.flush();
        }

        @Override
        public void close() throws IOException {
            isKept();
            target.close();
        }

        @Override
        public boolean isReady() {
            return target.isReady();
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            target.setWriteListener(listener);
        }
    }

    private final class CopyingWriter extends Writer {
        private final PrintWriter target;

        CopyingWriter(PrintWriter target) {
            this.target = target;
        }

        @Override
        public void write(char[] more, int offset, int length) {
            if (isKept()) {
                characters.append(more, offset, length);
            }
            target.write(more, offset, length);
        }

        @Override
        public void flush() throws IOException {
            isKept();
            // This flushes too, and lets the application learn that the client has gone.
            if (target.checkError()) {
                throw new IOException("The client has gone.");
            }
        }

        @Override
        public void close() {
            isKept();
            target.close();
        }
    }
}
