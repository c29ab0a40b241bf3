package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Options;
import java.io.IOException;
import java.io.InputStream;

/**
 * Loads the classes that reading Java and writing the formats need, on a second core and ahead of their use. On a
 * small project, loading them is much of our time. {@code PreloadingIT} keeps their list true.
 */
final class Preloader implements Runnable {
    /** Each line has the format that needs it or {@code *}, a package below ours, and then its classes. */
    private static final String LIST = "/dev/schematic/processor/preloaded.txt";

    private static final String ROOT_PACKAGE = "dev.schematic.processor.";
    private static boolean started;

    private final Options options;

    private Preloader(Options options) {
        this.options = options;
    }

    static synchronized void start(Options options) {
        if (!started && Runtime.getRuntime().availableProcessors() > 1) {
            started = true;
            Thread thread = new Thread(new Preloader(options), "schematic-preloader");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        try (InputStream list = Preloader.class.getResourceAsStream(LIST)) {
            for (String line : (list == null ? "" : new String(list.readAllBytes(), UTF_8)).split("\n", -1)) {
                String[] words = line.strip().split(" ", -1);
                for (int i = 2; i < words.length && isWanted(words[0]); i++) {
                    load(ROOT_PACKAGE + words[1] + "." + words[i]);
                }
            }
        } catch (IOException | RuntimeException closed) {
            // The compilation is over.
        }
    }

    private boolean isWanted(String format) {
        return format.equals("*") || options.has(Format.valueOf(format));
    }

    /** Asking for its constructors has a class verified. It is not initialized, since two threads that do that can deadlock. */
    @SuppressWarnings("ReturnValueIgnored")
    private static void load(String className) {
        try {
            Class.forName(className, false, Preloader.class.getClassLoader()).getDeclaredConstructors();
        } catch (ClassNotFoundException | LinkageError notHere) {
            // If it is needed, that is told where it is.
        }
    }
}
