module example.library {
    requires static com.fasterxml.jackson.annotation;
    requires static org.jspecify;

    exports example.library;
}
