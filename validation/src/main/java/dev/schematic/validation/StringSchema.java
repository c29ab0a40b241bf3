package dev.schematic.validation;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A schema for strings. Where a method takes a {@code message}, that replaces the reason of its failure. */
public final class StringSchema extends FluentSchema<String, StringSchema> {
    StringSchema(Rules rules) {
        super(rules);
    }

    @Override
    StringSchema with(Rules changed) {
        return new StringSchema(changed);
    }

    @Override
    Object read(Object value, Context context) {
        return value instanceof String ? value : context.failType(value, "a string");
    }

    public StringSchema notEmpty() {
        return notEmpty(null);
    }

    public StringSchema notEmpty(@Nullable String message) {
        return with(Size.notEmpty(message));
    }

    /** Wants exactly this {@link String#length()}. */
    public StringSchema sizeOf(int length) {
        return sizeOf(length, null);
    }

    public StringSchema sizeOf(int length, @Nullable String message) {
        return with(Size.characters(length, message));
    }

    /** The name that Optimal 5 has for {@link #sizeOf(int)}. */
    public StringSchema lengthOf(int length) {
        return sizeOf(length);
    }

    public StringSchema lengthOf(int length, @Nullable String message) {
        return sizeOf(length, message);
    }

    public StringSchema oneOf(String... choices) {
        return oneOf(List.of(choices));
    }

    public StringSchema oneOf(Collection<String> choices) {
        return oneOf(choices, null);
    }

    public StringSchema oneOf(Collection<String> choices, @Nullable String message) {
        return with(new OneOf(choices, message));
    }

    public StringSchema contains(String token) {
        return contains(token, 0);
    }

    public StringSchema contains(String token, @Nullable String message) {
        return contains(token, 0, message);
    }

    /** Wants the token at the index or after it. */
    public StringSchema contains(String token, int fromIndex) {
        return contains(token, fromIndex, null);
    }

    public StringSchema contains(String token, int fromIndex, @Nullable String message) {
        String requirement = "contain " + Wording.quote(token) + (fromIndex > 0 ? " from index " + fromIndex : "");
        return with(new Criterion<>(String.class, text -> text.indexOf(token, fromIndex) >= 0, requirement, message));
    }

    /** Wants the pattern somewhere in the string. Anchor it to match the whole. */
    public StringSchema match(Pattern pattern) {
        return match(pattern, null);
    }

    public StringSchema match(Pattern pattern, @Nullable String message) {
        return with(new Criterion<>(String.class, pattern.asPredicate(), "match /" + pattern + "/", message));
    }

    public StringSchema match(String regex) {
        return match(regex, null);
    }

    public StringSchema match(String regex, @Nullable String message) {
        return match(Pattern.compile(regex), message);
    }

    /** Wants two or more ASCII letters and digits that start with a small letter. */
    public StringSchema camelCase() {
        return camelCase(null);
    }

    public StringSchema camelCase(@Nullable String message) {
        return with(new Casing(Casing.Style.CAMEL, message));
    }

    /** Wants two or more ASCII letters and digits that start with a capital. */
    public StringSchema pascalCase() {
        return pascalCase(null);
    }

    public StringSchema pascalCase(@Nullable String message) {
        return with(new Casing(Casing.Style.PASCAL, message));
    }

    /** Wants two or more small ASCII letters, digits and dashes that start with a letter. */
    public StringSchema kebabCase() {
        return kebabCase(null);
    }

    public StringSchema kebabCase(@Nullable String message) {
        return with(new Casing(Casing.Style.KEBAB, message));
    }

    /** Wants two or more small ASCII letters, digits and underscores that start with a letter. */
    public StringSchema snakeCase() {
        return snakeCase(null);
    }

    public StringSchema snakeCase(@Nullable String message) {
        return with(new Casing(Casing.Style.SNAKE, message));
    }

    public StringSchema lowerCase() {
        return lowerCase(null);
    }

    public StringSchema lowerCase(@Nullable String message) {
        return with(new Casing(Casing.Style.LOWER, message));
    }

    public StringSchema upperCase() {
        return upperCase(null);
    }

    public StringSchema upperCase(@Nullable String message) {
        return with(new Casing(Casing.Style.UPPER, message));
    }
}
