-- The first members, from the books on the shelves. Hibernate runs each line once it has made the table.
insert into member (name, email, phone, street, zip_code, joined) values ('Anne Elliot', 'anne@example.com', '555-0114', '3 Camden Place', '10214', '2019-03-02');
insert into member (name, email, phone, street, zip_code, joined) values ('Dorothea Brooke', 'dorothea@example.com', null, '1 Tipton Grange', '10230', '2021-09-18');
insert into member (name, email, phone, street, zip_code, joined) values ('Franklin Blake', 'franklin@example.com', '555-0168', '12 Shivering Sand', '10218', '2020-01-27');
insert into member (name, email, phone, street, zip_code, joined) values ('John Watson', 'john@example.com', '555-0121', '221 Baker Street', '10221', '2018-06-11');
insert into member (name, email, phone, street, zip_code, joined) values ('Marian Halcombe', 'marian@example.com', null, '7 Limmeridge Lane', '10242', '2022-11-05');
insert into member (name, email, phone, street, zip_code, joined) values ('Rachel Verinder', 'rachel@example.com', '555-0177', '40 Montagu Square', '10218', '2023-04-21');
insert into member (name, email, phone, street, zip_code, joined) values ('Robert Walton', 'robert@example.com', null, '9 Harbour Street', '10201', '2024-02-14');
insert into member (name, email, phone, street, zip_code, joined) values ('Tertius Lydgate', 'tertius@example.com', '555-0139', '5 Lowick Gate', '10230', '2025-07-30');
