package dev.schematic.processor.read.java.config;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file on the class path, or a folder's {@code application} files.
 *
 * @param stem the path without its extension
 * @param extensions the weakest first
 * @param hinted whether the extension only names the format, and is not part of the file's name
 */
record ConfigLocation(
        String stem,
        List<String> extensions,
        boolean hinted,
        @Nullable Charset encoding) {
    private static final List<String> EXTENSIONS = List.of("yaml", "yml", "xml", "properties");
    private static final Pattern HINT = Pattern.compile("\\[(?:\\.|(extension|encoding)=\\.?)([\\w-]+)]$");

    static ConfigLocation folder(String path) {
        return new ConfigLocation(path + "application", EXTENSIONS, false, null);
    }

    /**
     * Null for what is not on the class path, and so belongs to a deployment: a file, a config server or a vault.
     *
     * @param folder that of the importing file, from which a relative path starts
     */
    static @Nullable ConfigLocation parse(String written, String folder) {
        String path = written.replaceFirst("^optional:", "");
        if (path.startsWith("classpath:") || path.startsWith("classpath*:")) {
            path = path.substring(path.indexOf(':') + 1).replaceFirst("^/+", "");
        } else if (path.contains(":") || path.startsWith("/")) {
            return null;
        } else {
            path = folder + path.replaceFirst("^\\./", "");
        }
        String format = null;
        Charset encoding = null;
        for (Matcher hint = HINT.matcher(path); hint.find(); hint = HINT.matcher(path)) {
            if (!"encoding".equals(hint.group(1))) {
                format = hint.group(2);
            } else if (hint.group(2).matches("\\p{Alnum}.*") && Charset.isSupported(hint.group(2))) {
                encoding = Charset.forName(hint.group(2));
            }
            path = path.substring(0, hint.start());
        }
        if (format == null && (path.isEmpty() || path.endsWith("/"))) {
            return folder(path);
        }
        int dot = path.lastIndexOf('.');
        return format != null || dot < 0
                ? new ConfigLocation(path, List.of(requireNonNullElse(format, "")), true, encoding)
                : new ConfigLocation(path.substring(0, dot), List.of(path.substring(dot + 1)), false, encoding);
    }

    ConfigLocation forProfile(String profile) {
        return new ConfigLocation(stem + "-" + profile, extensions, hinted, encoding);
    }

    String pathWith(String extension) {
        return hinted ? stem : stem + "." + extension;
    }

    String folder() {
        return stem.substring(0, stem.lastIndexOf('/') + 1);
    }

    boolean isFolder() {
        return extensions.size() > 1;
    }
}
