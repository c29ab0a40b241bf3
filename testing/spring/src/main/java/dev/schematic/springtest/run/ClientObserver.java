package dev.schematic.springtest.run;

import dev.schematic.springtest.web.Arrival;
import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Learns what each test is about to ask a server for. The JDK's HTTP clients, and those built on them, ask the default
 * selector on the caller's thread before each request. This one only listens, and leaves the choice to the one before it.
 */
final class ClientObserver extends ProxySelector {
    private final @Nullable ProxySelector original;

    private ClientObserver(@Nullable ProxySelector original) {
        this.original = original;
    }

    static synchronized void install() {
        ProxySelector current = ProxySelector.getDefault();
        if (!(current instanceof ClientObserver)) {
            ProxySelector.setDefault(new ClientObserver(current));
        }
    }

    @Override
    public List<Proxy> select(URI uri) {
        TestScope scope = TestScope.ofThisThread();
        if (scope != null
                && uri != null
                && uri.getRawPath() != null
                && !uri.getRawPath().isEmpty()) {
            scope.expect(Arrival.targetOf(uri.getPort(), uri.getRawPath(), uri.getRawQuery()));
        }
        return original == null ? List.of(Proxy.NO_PROXY) : original.select(uri);
    }

    @Override
    public void connectFailed(URI uri, SocketAddress address, IOException failure) {
        if (original != null) {
            original.connectFailed(uri, address, failure);
        }
    }
}
