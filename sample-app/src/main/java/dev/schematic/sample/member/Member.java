package dev.schematic.sample.member;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import org.hibernate.annotations.CreationTimestamp;

/** Someone who holds a library card. */
// No annotation of Schematic's is here, and no @Nullable: JPA's say what may be null, and what a request leaves out.
@Entity
@SuppressWarnings("NullAway.Init")
public class Member {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    @NotBlank(message = "A card needs a name")
    private String name;

    @Column(unique = true)
    @NotBlank(message = "We need an email address")
    @Email(message = "This is not an email address")
    private String email;

    private String phone;

    @Embedded
    @NotNull
    @Valid
    @JsonProperty("address")
    private Address homeAddress;

    @CreationTimestamp
    @Column(nullable = false, updatable = false)
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    private LocalDate joined;

    public Long getId() {
        return id;
    }

    public String getName() {
        return name;
    }

    public String getEmail() {
        return email;
    }

    public String getPhone() {
        return phone;
    }

    public Address getHomeAddress() {
        return homeAddress;
    }

    public LocalDate getJoined() {
        return joined;
    }

    /** Takes all that a form may change. */
    Member takeFrom(Member form) {
        name = form.name;
        email = form.email;
        phone = form.phone;
        homeAddress = form.homeAddress;
        return this;
    }
}
