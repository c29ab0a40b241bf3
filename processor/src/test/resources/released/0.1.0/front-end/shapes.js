import assert from 'node:assert/strict';
import PropTypes from 'prop-types';
import { BookDraftShape, BookFormatEnum, bookSchema, PaymentShape } from './generated/schematics.js';

function fits(shape, value) {
  let isRefused = false;
  console.error = () => (isRefused = true);
  PropTypes.resetWarningCache();
  PropTypes.checkPropTypes({ value: shape.isRequired }, { value }, 'prop', 'Component');
  return !isRefused;
}

assert.deepEqual([fits(BookDraftShape, { title: 'Emma' }), fits(BookDraftShape, { id: 1 })], [true, false]);
assert.deepEqual([fits(PaymentShape, { kind: 'voucher', cents: 1 }), fits(PaymentShape, { kind: 'card' })], [true, false]);
assert.deepEqual([BookFormatEnum.ELECTRONIC, bookSchema.resourceName], ['epub', 'books']);
