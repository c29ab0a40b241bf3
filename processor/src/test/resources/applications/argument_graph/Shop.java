// Query objects that lead to each other have one type each, and nest as deep as the caller likes.
class Owner {
    private String name;
    private List<Pet> pets = new ArrayList<>();

    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public List<Pet> getPets() { return pets; }
    public void setPets(List<Pet> pets) { this.pets = pets; }
}

class Pet {
    private int age;
    private Owner owner;

    public Pet() {}
    public int getAge() { return age; }
    public void setAge(int age) { this.age = age; }
    public Owner getOwner() { return owner; }
    public void setOwner(Owner owner) { this.owner = owner; }
}

// Nobody could write one down if each needed the next.
record Link(String label, @NonNull Link next) {}

@RestController
class ShopController {
    @GetMapping("/pets")
    String deep(Pet pet) {
        Pet sibling = pet.getOwner().getPets().get(0);
        return sibling.getOwner().getPets().get(0).getOwner().getName() + sibling.getAge();
    }

    @GetMapping("/owners") int shallow(Owner owner) { return owner.getPets().get(1).getAge(); }

    @GetMapping("/links") String links(Link link) { return link.label() + link.next().label(); }
}
