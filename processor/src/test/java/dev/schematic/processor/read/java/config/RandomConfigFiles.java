package dev.schematic.processor.read.java.config;

import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a set of configuration files in which every value is different, so that each shows where it came from. */
final class RandomConfigFiles {
    static final List<String> KEYS = List.of("shop.first-name", "shop.last-name", "shop.mail.reply-to", "shop.size");

    private static final List<String> PROFILES = List.of("a", "b", "c", "default");
    private static final List<String> CONDITIONS =
            List.of("a", "b", "!a", "a & b", "c | b", "a,c", "!(a | c)", "default");

    private final Random random;
    private final JavaBuild folder;
    private int counter;

    RandomConfigFiles(long seed, Path root) {
        random = new Random(seed);
        folder = new JavaBuild(root);
    }

    void write() {
        for (String place : List.of("", "config/")) {
            writeFamily(place + "application", List.of("properties", "yml", "yaml"), 0);
        }
    }

    private void writeFamily(String stem, List<String> extensions, int depth) {
        for (String extension : extensions) {
            if (depth > 0 || random.nextBoolean()) {
                writeFile(stem + "." + extension, false, depth);
            }
            for (String profile : PROFILES) {
                if (random.nextInt(6) == 0) {
                    writeFile(stem + "-" + profile + "." + extension, true, depth);
                }
            }
        }
    }

    private void writeFile(String path, boolean forProfile, int depth) {
        boolean yaml = !path.endsWith(".properties");
        List<String> documents = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            Map<String, String> values = new LinkedHashMap<>();
            boolean conditional = random.nextInt(3) == 0;
            if (conditional) {
                values.put("spring.config.activate.on-profile", pick(CONDITIONS));
            } else if (!forProfile && depth == 0) {
                addProfiles(values);
            }
            if (depth == 0 && !forProfile && !conditional && random.nextInt(5) == 0) {
                String stem = "extra" + ++counter;
                String extension = pick(List.of("properties", "yml"));
                boolean relative = random.nextBoolean();
                values.put("spring.config.import", (relative ? "" : "optional:classpath:/") + stem + "." + extension);
                writeFamily(
                        (relative ? path.substring(0, path.lastIndexOf('/') + 1) : "") + stem,
                        List.of(extension),
                        depth + 1);
            }
            for (String key : KEYS) {
                if (random.nextInt(4) == 0) {
                    values.put(relaxed(key), valueFor(key));
                }
            }
            values.put("filler", "x" + ++counter);
            documents.add(values.entrySet().stream()
                    .map(entry -> line(entry.getKey(), entry.getValue(), yaml))
                    .collect(Collectors.joining()));
        }
        folder.write(
                path,
                String.join(yaml ? "---\n" : pick(List.of("#---\n", "!---\n")), documents)
                        .replace("\n", pick(List.of("\n", "\r\n"))));
    }

    private void addProfiles(Map<String, String> values) {
        for (String key : List.of("active", "include", "default", "group.a", "group.b")) {
            if (random.nextInt(key.equals("active") ? 3 : 8) == 0) {
                values.put(
                        "spring.profiles." + key, pick(List.of("a", "b", "c", "b, a", "a,c", "${NO_SUCH_VARIABLE:b}")));
            }
        }
    }

    private String valueFor(String key) {
        String own = "v" + ++counter;
        return key.equals("shop.size")
                ? own
                : pick(List.of(
                        own,
                        own,
                        own + " and: more",
                        own + "${shop.size:none}",
                        "${NO_SUCH_VARIABLE:${shop.size:" + own + "}}"));
    }

    private String relaxed(String key) {
        return pick(List.of(
                key,
                key.replace('-', '_'),
                Pattern.compile("-(.)")
                        .matcher(key)
                        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT))));
    }

    private String line(String key, String value, boolean yaml) {
        return yaml
                ? key + ": '" + value + "'\n"
                : pick(List.of("", "  ")) + key + pick(List.of("=", " = ", ":", " ", "=\\\n   ")) + value + "\n";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
