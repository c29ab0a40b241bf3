// Nulls that only the code shows, and what requests need not hold. Each other file is one case.
// processors: org.projectlombok:lombok
