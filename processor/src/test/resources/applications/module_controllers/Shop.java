// The controllers, their advice, subtypes and constants are in another module, and the configuration is in this one.
// select: application
@RestController
class HealthController {
    @GetMapping("/up") boolean up() { return true; }
    @GetMapping("/parcel") app.stock.Parcel parcel() { return new app.stock.Parcel.Fragile(); }
}
