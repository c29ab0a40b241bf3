package shop;

import org.jspecify.annotations.Nullable;

public record Author(String name, @org.jspecify.annotations.NonNull String email, @Nullable String website) {}
