// JDK classes that are written as one string or number.
// jackson: 2 3
package jdk_scalars;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

public record Payment(UUID id, URI receipt, BigDecimal amount, BigInteger nonce, Locale locale, Currency currency, AtomicInteger tries) {}

class Samples {
    static List<Payment> all() {
        return List.of(
                new Payment(new UUID(1, 2), URI.create("urn:receipt:1"), new BigDecimal("9.90"), BigInteger.TWO, Locale.US, Currency.getInstance("EUR"), new AtomicInteger(1)));
    }
}

/* wrong
set /id 1
set /receipt {}
set /amount "9.90"
set /nonce "2"
set /locale {"language":"en"}
set /currency 978
set /tries {"plain":1}
*/
