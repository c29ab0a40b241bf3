package orders;

import dev.schematic.SchematicSource;
import orders.api.Order;

@SchematicSource(value = "contracts/order.json", javaPackage = "orders.api")
class Orders {
    Order last;
}
