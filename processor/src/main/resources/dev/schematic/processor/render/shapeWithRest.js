import PropTypes from 'prop-types';

/** Accepts an object that has the known properties, and whose other values all pass `rest`. */
export function shapeWithRest(known, rest) {
  const shape = PropTypes.shape(known);
  const others = PropTypes.objectOf((object, key, ...args) =>
    ({}).hasOwnProperty.call(known, key) ? null : rest(object, key, ...args),
  );
  return PropTypes.oneOfType([(...args) => shape(...args) || others(...args)]);
}
