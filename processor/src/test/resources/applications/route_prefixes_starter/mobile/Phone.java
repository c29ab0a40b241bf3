@RestController class PhoneController { @GetMapping("/item") int item() { return 2; } }
