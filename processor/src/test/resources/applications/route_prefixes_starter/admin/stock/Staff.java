@RestController class StaffController { @GetMapping("/item") int item() { return 1; } }
