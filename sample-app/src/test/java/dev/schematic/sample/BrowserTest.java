package dev.schematic.sample;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BrowserTest {
    private static final List<String> COMMANDS = List.of("chromium", "chromium-browser", "google-chrome");
    private static final String MISSING =
            "Chromium was not found. Put it on the PATH, or name it in the variable CHROMIUM.";

    @Test
    void listsChecksAndSavesBooksInChromium() throws Exception {
        Optional<String> chromium = findChromium();
        if (chromium.isEmpty()) {
            assertWithMessage(MISSING)
                    .that(Boolean.getBoolean("chromium.required"))
                    .isFalse();
            System.err.println("[WARNING] The sample's browser test was LEFT OUT. " + MISSING);
            abort(MISSING);
        }
        Node.run(Node.FRONT_END, Map.of(), "node_modules/vite/bin/vite.js", "build")
                .assertSucceeded();
        try (Server server = new Server(LibraryApplication.class)) {
            Node.assertTestsPass("browser", Map.of("SERVER_URL", server.url(), "CHROMIUM", chromium.orElseThrow()));
        }
    }

    private static Optional<String> findChromium() {
        return Optional.ofNullable(System.getenv("CHROMIUM"))
                .or(() -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> COMMANDS.stream().map(command -> new File(folder, command)))
                        .filter(File::canExecute)
                        .map(File::getPath)
                        .findFirst());
    }
}
