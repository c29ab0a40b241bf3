import PropTypes from 'prop-types';

/** Accepts an array that has exactly these items. */
export function tupleOf(items) {
  const entries = PropTypes.shape({ ...items, length: PropTypes.oneOf([items.length]) });
  return PropTypes.oneOfType([
    (props, name, ...args) =>
      PropTypes.array(props, name, ...args) ||
      entries({ [name]: { ...props[name], length: props[name].length } }, name, ...args),
  ]);
}
