// JavaScript, because tsc takes schematics.js to mean schematics.ts, which has no shapes.
import { BookCard } from '../src/BookCard';
import { Cover } from '../src/Cover';
import { BookCoverShape, BookShape } from '../src/generated/schematics.js';

BookCard.propTypes = { book: BookShape.isRequired };
Cover.propTypes = { book: BookCoverShape.isRequired };
