package dev.schematic.sample.catalog;

import java.util.List;

/** What is on the shelves at the start. */
final class FirstBooks {
    static final List<NewBook> ALL = List.of(
            book("Persuasion", "Jane Austen", Genre.NOVEL, 1817, "Anne Elliot meets the man she once refused."),
            book("The Moonstone", "Wilkie Collins", Genre.MYSTERY, 1868, "A diamond vanishes from a country house."),
            book("Leaves of Grass", "Walt Whitman", Genre.POETRY, 1855, "Free verse on the self and on America."),
            book("Micrographia", "Robert Hooke", Genre.SCIENCE, 1665, "A flea and a slice of cork, seen up close."),
            book("Frankenstein", "Mary Shelley", Genre.NOVEL, 1818, "A student makes a creature and abandons it."),
            book("Goblin Market", "Christina Rossetti", Genre.POETRY, 1862, "Two sisters, and fruit at a high price."),
            book("On the Origin of Species", "Charles Darwin", Genre.SCIENCE, 1859, "The case for natural selection."),
            book("A Study in Scarlet", "Arthur Conan Doyle", Genre.MYSTERY, 1887, "Watson finds a flatmate."),
            book("Middlemarch", "George Eliot", Genre.NOVEL, 1871, "Three marriages in a town on the eve of reform."),
            book("The Woman in White", "Wilkie Collins", Genre.MYSTERY, 1860, "A stranger on the road at midnight."),
            book("Songs of Innocence", "William Blake", Genre.POETRY, 1789, "Short poems, engraved and coloured."),
            book("Opticks", "Isaac Newton", Genre.SCIENCE, 1704, "What a prism does to sunlight, and why."));

    private FirstBooks() {}

    private static NewBook book(String title, String author, Genre genre, int year, String summary) {
        return new NewBook(title, author, genre, year, null, summary);
    }
}
