package dev.schematic.processor.render.fake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Writes random texts that are likely to match a translated regular expression. It does not obey lookarounds or back
 * references, so each text has to be checked.
 */
final class RegexSamples {
    private static final Pattern GROUP = Pattern.compile("\\((\\?(?:[:=!>]|<[=!]|<\\w+>))?");
    private static final Pattern CHARACTER =
            Pattern.compile("\\[(?:\\\\.|[^]\\\\])*+]|\\\\(?:[pPx]\\{\\w+}|u\\p{XDigit}{4}|.)|.", Pattern.DOTALL);
    private static final Pattern QUANTIFIER = Pattern.compile("(?:([*+?])|\\{(\\d{1,9})(,(\\d{1,9})?)?})\\??");

    private final String regex;
    private final Random random = new Random(1);
    private final Map<String, int[]> alphabets = new HashMap<>();
    private final Consumer<StringBuilder> writer;
    private int position;
    private int stretch;
    private boolean alphanumeric;

    /** @param regex in Java's syntax, which has been seen to compile */
    RegexSamples(String regex) {
        this.regex = regex;
        writer = alternatives();
    }

    /**
     * @param stretch about how often an open quantifier repeats
     * @param alphanumeric whether to keep to letters and digits where a class has any
     */
    String next(int stretch, boolean alphanumeric) {
        this.stretch = stretch;
        this.alphanumeric = alphanumeric;
        StringBuilder text = new StringBuilder();
        writer.accept(text);
        return text.toString();
    }

    private Consumer<StringBuilder> alternatives() {
        List<List<Consumer<StringBuilder>>> branches = new ArrayList<>(List.of(new ArrayList<>()));
        while (position < regex.length() && regex.charAt(position) != ')') {
            if (regex.charAt(position) == '|') {
                position++;
                branches.add(new ArrayList<>());
            } else {
                branches.get(branches.size() - 1).add(repeated(atom()));
            }
        }
        return text -> branches.get(random.nextInt(branches.size())).forEach(part -> part.accept(text));
    }

    private Consumer<StringBuilder> atom() {
        Matcher group = GROUP.matcher(regex);
        if (take(group)) {
            String kind = String.valueOf(group.group(1));
            Consumer<StringBuilder> inner = alternatives();
            position++;
            boolean writesNothing = List.of("?!", "?<=", "?<!").contains(kind);
            // What a lookahead asks for may be what the rest of the pattern lets through.
            return text -> {
                if (!writesNothing && (!kind.equals("?=") || random.nextInt(3) == 0)) {
                    inner.accept(text);
                }
            };
        }
        Matcher character = CHARACTER.matcher(regex);
        take(character);
        String source = character.group();
        if (source.matches("[$^]|\\\\[1-9k]")) {
            return text -> {};
        }
        int[] all = alphabets.computeIfAbsent(source, RegexSamples::alphabetOf);
        int[] plain = IntStream.of(all).filter(Character::isLetterOrDigit).toArray();
        return text -> {
            int[] alphabet = alphanumeric && plain.length > 0 ? plain : all;
            if (alphabet.length > 0) {
                text.appendCodePoint(alphabet[random.nextInt(alphabet.length)]);
            }
        };
    }

    /** Printable ASCII where the class has any, and otherwise its first few characters. */
    private static int[] alphabetOf(String source) {
        Matcher member = Pattern.compile(source).matcher("");
        IntPredicate isMember = point -> member.reset(Character.toString(point)).matches();
        int[] ascii = IntStream.rangeClosed(' ', '~').filter(isMember).toArray();
        return ascii.length > 0
                ? ascii
                : IntStream.range(0, 0x20000).filter(isMember).limit(40).toArray();
    }

    private Consumer<StringBuilder> repeated(Consumer<StringBuilder> atom) {
        Matcher quantifier = QUANTIFIER.matcher(regex);
        if (!take(quantifier)) {
            return atom;
        }
        String sign = quantifier.group(1);
        int least = sign == null ? Integer.parseInt(quantifier.group(2)) : sign.equals("+") ? 1 : 0;
        int most;
        if (sign != null) {
            most = sign.equals("?") ? 1 : Integer.MAX_VALUE;
        } else if (quantifier.group(3) == null) {
            most = least;
        } else {
            most = quantifier.group(4) == null ? Integer.MAX_VALUE : Integer.parseInt(quantifier.group(4));
        }
        return text -> {
            int count = least + random.nextInt(Math.min(most - least, stretch) + 1);
            int before = -1;
            for (int i = 0; i < count && text.length() > before && text.length() < ItemCount.LIMIT; i++) {
                before = text.length();
                atom.accept(text);
            }
        };
    }

    private boolean take(Matcher matcher) {
        boolean found = matcher.region(position, regex.length()).lookingAt();
        position = found ? matcher.end() : position;
        return found;
    }
}
