package dev.schematic.processor.testing.boot;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One folder of {@code src/test/resources/applications}, under one version of Boot. The README there has the form. */
public record Application(Path folder, Boot boot) {
    static final Path CASES = Path.of("src/test/resources/applications");

    private static final Pattern FOR_ONE_BOOT = Pattern.compile("(?m)^( *)(?://|#)\\[([34])] (.*)$");

    /** All, or those that the system properties {@code apps} and {@code boot} name. */
    public static List<Application> selected() {
        String names = System.getProperty("apps", "*");
        PathMatcher wanted = FileSystems.getDefault().getPathMatcher("glob:{" + names + "}");
        List<Application> selected = new ArrayList<>();
        for (Path folder : walk(CASES, 1)) {
            if (!Files.isDirectory(folder) || !wanted.matches(folder.getFileName())) {
                continue;
            }
            for (Boot boot : Boot.values()) {
                Application application = new Application(folder, boot);
                List<String> boots = application.header("boot");
                if ((boots.isEmpty() || boots.contains(boot.major()))
                        && System.getProperty("boot", boot.major()).equals(boot.major())) {
                    selected.add(application);
                }
            }
        }
        assertWithMessage("Applications named %s", names).that(selected).isNotEmpty();
        return selected;
    }

    public String name() {
        return folder.getFileName() + "-boot" + boot.major();
    }

    /** Whether its front end needs Chromium, and there is none. */
    public boolean lacksBrowser() {
        return !header("browser").isEmpty()
                && System.getenv("CHROMIUM") == null
                && Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .noneMatch(directory -> new File(directory, "chromium").canExecute());
    }

    /** The words of each line {@code // key: ...} in {@code Shop.java}. */
    List<String> header(String key) {
        return Pattern.compile("(?m)^// " + key + ": (.+)$")
                .matcher(text("Shop.java"))
                .results()
                .flatMap(line -> Stream.of(line.group(1).split(" +")))
                .toList();
    }

    /** The paths of its files, within the folder. */
    List<String> files() {
        return walk(folder, Integer.MAX_VALUE).stream()
                .filter(Files::isRegularFile)
                .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                .toList();
    }

    /** A file as it is for this version of Boot. Each byte is one character, so that any encoding comes through. */
    String text(String path) {
        try {
            return FOR_ONE_BOOT
                    .matcher(Files.readString(folder.resolve(path), ISO_8859_1))
                    .replaceAll(line -> line.group(2).equals(boot.major())
                            ? Matcher.quoteReplacement(line.group(1) + line.group(3))
                            : "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> walk(Path top, int depth) {
        try (Stream<Path> paths = Files.walk(top, depth)) {
            return paths.skip(1).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
