package dev.schematic.processor.read.java.application;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Auto-configurations that order, import and condition each other at random. Each bean is a {@code starter.Part}. */
final class RandomStarters {
    static final String PROPERTIES = "spring.profiles.active=on\nflag.yes=true\nflag.no=false\nflag.text=blue\n";

    private static final int CONFIGURATIONS = 40;
    private static final int KINDS = 30;
    private static final List<String> FIXED_CONDITIONS = List.of(
            "@Profile(\"on\")",
            "@Profile(\"!on\")",
            "@ConditionalOnProperty(\"flag.yes\")",
            "@ConditionalOnProperty(prefix = \"flag.\", name = \"no\", matchIfMissing = true)",
            "@ConditionalOnProperty(prefix = \"flag\", name = \"text\", havingValue = \"BLUE\")",
            "@ConditionalOnProperty(name = \"flag.unset\", matchIfMissing = true)",
            "@ConditionalOnProperty(\"flag.yes\") @ConditionalOnProperty(\"flag.unset\")",
            "@ConditionalOnBooleanProperty(name = \"flag.no\", havingValue = false)",
            "@ConditionalOnExpression(\"${flag.unset:false}\")",
            "@ConditionalOnClass(Part.class)",
            "@ConditionalOnClass(name = \"no.Such\")",
            "@ConditionalOnMissingClass(\"no.Such\")",
            "@ConditionalOnMissingClass(\"starter.Part\")");

    private final Random random;
    private final List<Integer> ranks;
    private int beans;

    RandomStarters(long seed) {
        random = new Random(seed);
        // A hidden order that all relations agree with, since Boot refuses a cycle.
        ranks = new ArrayList<>(IntStream.range(0, CONFIGURATIONS).boxed().toList());
        Collections.shuffle(ranks, random);
    }

    String list() {
        return ranks.stream().map(number -> "starter.Part$Auto" + number).collect(Collectors.joining("\n"));
    }

    String source() {
        StringBuilder source = new StringBuilder("""
                package starter;
                import org.springframework.boot.autoconfigure.*;
                import org.springframework.boot.autoconfigure.condition.*;
                import org.springframework.context.annotation.*;
                public class Part {
                """);
        for (int kind = 0; kind < KINDS; kind++) {
            source.append("public static class Kind%d extends Part {}\n".formatted(kind));
        }
        for (int rank = 0; rank < CONFIGURATIONS; rank++) {
            int number = ranks.get(rank);
            boolean imports = random.nextInt(3) == 0;
            source.append("@AutoConfiguration(%s) %s %s %s public static class Auto%d {\n%s%s%s}\n"
                    .formatted(
                            relation(rank),
                            random.nextInt(5) == 0 ? "@AutoConfigureOrder(" + (random.nextInt(3) - 1) + ")" : "",
                            random.nextInt(3) == 0 ? condition() : "",
                            imports ? "@Import(Imported" + number + ".class)" : "",
                            number,
                            bean(),
                            bean(),
                            random.nextInt(3) == 0 ? "@Configuration static class Nested { " + bean() + " }" : ""));
            if (imports) {
                source.append("%s static class Imported%d { %s }\n".formatted(fixedCondition(), number, bean()));
            }
        }
        return source.append("}").toString();
    }

    String ownBeans() {
        return IntStream.range(0, 3)
                .mapToObj(kind ->
                        "@org.springframework.context.annotation.Bean starter.Part.Kind%d own%<d() { return new starter.Part.Kind%<d(); }"
                                .formatted(kind))
                .collect(Collectors.joining("\n"));
    }

    private String relation(int rank) {
        int other = random.nextInt(CONFIGURATIONS);
        return other == rank || random.nextBoolean()
                ? ""
                : (other < rank ? "after" : "before") + " = Auto" + ranks.get(other) + ".class";
    }

    private String bean() {
        int kind = random.nextInt(KINDS);
        String condition = random.nextInt(3) == 0 ? "@ConditionalOnMissingBean" : condition();
        return "@Bean %s Kind%d bean%d() { return new Kind%d(); }\n".formatted(condition, kind, beans++, kind);
    }

    private String condition() {
        return switch (random.nextInt(8)) {
            case 0 -> "@ConditionalOnMissingBean(Kind" + random.nextInt(KINDS) + ".class)";
            case 1 -> "@ConditionalOnMissingBean(name = \"bean" + random.nextInt(beans + 1) + "\")";
            case 2 -> "@ConditionalOnBean(Kind" + random.nextInt(KINDS) + ".class)";
            case 3 -> "";
            default -> fixedCondition();
        };
    }

    private String fixedCondition() {
        return FIXED_CONDITIONS.get(random.nextInt(FIXED_CONDITIONS.size()));
    }
}
