package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.processor.model.Scalar.KEY;
import static dev.schematic.processor.render.Models.importing;
import static dev.schematic.processor.render.Models.list;
import static dev.schematic.processor.render.Models.named;
import static dev.schematic.processor.render.Models.object;
import static dev.schematic.processor.render.Models.relation;
import static dev.schematic.processor.render.Models.render;
import static dev.schematic.processor.render.Models.resource;
import static dev.schematic.processor.render.Models.text;

import dev.schematic.processor.model.Relation;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.render.code.GeneratedFile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SplitTest {
    private static final List<Unit> CYCLE = List.of(
            resource(
                    object("shop.Order", "id", KEY, "customer", named("crm.Customer")),
                    relation("customer", Relation.Kind.BELONGS_TO, "crm.Customer")),
            resource(
                    importing(
                            object(
                                    "crm.Customer",
                                    "orders",
                                    list(named("shop.Order")),
                                    "money?",
                                    new Type.Instance("Money")),
                            "./money.js",
                            "Money"),
                    relation("orders", Relation.Kind.HAS_MANY, "shop.Order")),
            object("crm.Note"));

    @Test
    void aCycleLoadsFromEitherEndAndThroughTheIndex() {
        Consumers consumers = new Consumers();
        for (String module : List.of("schematics/%s/Order.js", "schematics/%s/Customer.js", "schematics.js")) {
            Consumers.Output output = consumers
                    .add(module, render("suffix=false split=type", CYCLE))
                    .withModule("money", "export default class Money {}");
            output.typescript().importing("./" + module.replace("%s", "ts"));
            output.flow().importing("./" + module.replace("%s", "js"));
            output.javascript().importing("./" + module.replace("%s", "js"));
            if (!module.contains("Customer")) {
                output.accepts("Order", "{ id: 1, customer: { orders: [] } }")
                        .rejects("Order", "{ id: 1, customer: { orders: [{ id: 1 }] } }");
                output.javascript()
                        .passes(
                                "assert.equal(out.orderSchema.relations[0].schema.relations[0].schema, out.orderSchema);");
            }
            if (!module.contains("Order")) {
                output.accepts("Customer", "{ orders: [{ id: 1, customer: { orders: [] } }] }")
                        .rejects("Customer", "{ orders: [null] }");
                output.javascript()
                        .passes("assert.equal(out.customerSchema.relations[0].schema.resourceName, 'Order');");
            }
        }
        consumers.verify();
    }

    @Test
    void eachPackageIsAModuleThatImportsTypesAsTypes() {
        List<GeneratedFile> files = render("typescript schemas=false split=package", CYCLE);

        assertThat(files.stream().map(GeneratedFile::path))
                .containsExactly(
                        "schematics.ts", "schematics/ts/crm.ts", "schematics/ts/shop.ts", "schematics/ts/_shared.ts");
        assertThat(text(files, "schematics/ts/shop.ts")).isEqualTo(GeneratedFile.HEADER + """

                import type { Key } from './_shared.js';
                import type { CustomerInterface } from './crm.js';

                export interface OrderInterface {
                  id: Key;
                  customer: CustomerInterface;
                }
                """);
    }

    @Test
    void fileNamesSuitEveryFileSystem() {
        List<Unit> units = Stream.of("Url", "URL", "Con", "Größe", "_shared")
                .map(name -> object(name))
                .toList();

        assertThat(render("typescript split=type", units).stream()
                        .map(file -> file.path().replace("schematics/ts/", "")))
                .containsExactly("schematics.ts", "URL.ts", "Url-2.ts", "_Con.ts", "Gruf6udfe.ts", "_shared-2.ts");
    }
}
