import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import PropTypes from 'prop-types';
import { Activity, Component, forwardRef, lazy, memo, useEffect, useState, type ComponentType } from 'react';
import { PropTypesError, render, renderAndWait } from 'schematic-react-test';
import './quiet.js';

interface Props {
  value?: unknown;
}

const BookShape = PropTypes.shape({
  authors: PropTypes.arrayOf(PropTypes.shape({ name: PropTypes.string.isRequired }).isRequired).isRequired,
});
const GOOD = { authors: [{ name: 'Austen' }] };
const BAD = { authors: [{ name: 'Austen' }, { name: 7 }] };
const FAULT = 'Invalid prop `value.authors[1].name` of type `number` supplied to `Cover`, expected `string`.';

function Cover({ value }: Props) {
  return (value as typeof GOOD).authors.length;
}
Cover.propTypes = { value: BookShape.isRequired };

const Shelf = ({ value }: Props) => <ul children={<Cover value={value} />} />;

function checkedBy(validator: unknown): ComponentType<Props> {
  return Object.assign(() => null, { displayName: 'Checked', propTypes: { value: validator } });
}

describe('propTypes', () => {
  it('name the component, the path and what was expected, every time', () => {
    const expected = { name: 'PropTypesError', message: `${FAULT}\n    in Shelf > Cover` };
    assert.throws(() => render(<Shelf value={BAD} />), expected);
    assert.throws(() => render(<Shelf value={BAD} />), expected);
    const { update, rerender, unmount } = render(<Shelf value={GOOD} />);

    assert.throws(() => update({ value: BAD }), expected);
    assert.throws(() => update(), expected);
    assert.throws(() => rerender(<Shelf value={BAD} />), expected);
    unmount();
  });

  it('can be switched off', () => {
    const { root, update } = render(<Shelf value={BAD} />, { checkPropTypes: false });

    assert.equal(root.text(), '2');
    assert.throws(() => update({ value: {} }), TypeError);
  });

  it('are checked after an event, a promise and a state that is set between calls', async () => {
    let load = (value: unknown): void => assert.fail(String(value));
    function Loader({ later }: { later?: Promise<unknown> }) {
      const [value, setValue] = useState<unknown>(GOOD);
      load = setValue;
      useEffect(() => void later?.then(setValue), [later]);
      return <a onClick={() => setValue(BAD)} children={<Cover value={value} />} />;
    }

    assert.throws(() => render(<Loader />).root.findOne('a').dispatch('onClick'), PropTypesError);
    await assert.rejects(renderAndWait(<Loader later={Promise.resolve(BAD)} />), PropTypesError);
    const { root } = render(<Loader />);
    load(BAD);
    assert.throws(() => root.text(), PropTypesError);
  });

  it('catch props that an effect puts right at once, and those of a hidden component', () => {
    function Flicker() {
      const [value, setValue] = useState<unknown>(BAD);
      useEffect(() => setValue(GOOD), []);
      return <Cover value={value} />;
    }

    assert.throws(() => render(<Flicker />), PropTypesError);
    assert.throws(() => render(<Activity mode="hidden" children={<Cover value={BAD} />} />), PropTypesError);
  });

  it('explain a component that throws on its wrong props', () => {
    const isExplained = (error: unknown) =>
      error instanceof PropTypesError && error.message.includes('`value.authors` is marked as required in `Cover`') && error.cause instanceof TypeError;

    assert.throws(() => render(<Shelf value={{}} />), isExplained);
    const { root, update } = render(<Shelf value={GOOD} />);
    assert.throws(() => update({ value: {} }), isExplained);
    update({ value: GOOD });
    assert.equal(root.text(), '1');
  });

  it('count on classes, and on and inside memo, forwardRef and lazy', async () => {
    const propTypes = { value: PropTypes.number };
    const Plain = checkedBy(PropTypes.number);
    class Class extends Component<Props> {
      static override propTypes = propTypes;
      override render = () => null;
    }
    const forwarding = forwardRef<HTMLElement, Props>((_, ref) => <b ref={ref} />);
    const kinds: ComponentType<Props>[] = [
      Class,
      memo(Plain),
      memo(Class),
      Object.assign(memo<Props>(() => null), { propTypes }),
      memo(Object.assign(forwarding, { propTypes })),
      lazy(async () => ({ default: memo(Plain) })),
    ];

    for (const Kind of kinds) {
      await renderAndWait(<Kind value={1} />);
      await assert.rejects(renderAndWait(<Kind value="1" />), { message: /^Invalid prop `value` .* expected `number`\.\n +in [^\n]+$/ });
    }
  });

  it("see a class's defaultProps", () => {
    class Sized extends Component<{ size?: number }> {
      static override propTypes = { size: PropTypes.number.isRequired };
      static defaultProps = { size: 1 };
      override render = () => this.props.size;
    }

    assert.deepEqual(render(<Sized />).root.props, { size: 1 });
  });

  it('say why each member of a union refused the value', () => {
    const member = (kind: string, more: object) => PropTypes.shape({ kind: PropTypes.oneOf([kind]).isRequired, ...more });
    const item = PropTypes.oneOfType([member('book', { pages: PropTypes.number }), member('device', {})]);
    const Checked = checkedBy(PropTypes.arrayOf(item));
    const before = Object.getOwnPropertyDescriptor(Error.prototype, 'message');

    assert.throws(() => render(<Checked value={[{ kind: 'device' }, { kind: 'book', pages: '1' }]} />), {
      message: [
        'Invalid prop `value[1]` supplied to `Checked`, expected one of type [number].',
        '  - Invalid prop `value[1].pages` of type `string` supplied to `Checked`, expected `number`.',
        '  - Invalid prop `value[1].kind` of value `book` supplied to `Checked`, expected one of ["device"].',
        '    in Checked',
      ].join('\n'),
    });
    assert.deepEqual(Object.getOwnPropertyDescriptor(Error.prototype, 'message'), before);
  });

  it('report custom validators, and mistakes in the propTypes themselves', () => {
    const messages: [validator: unknown, message: RegExp][] = [
      [() => new Error('Too odd.'), /Invalid prop `value` supplied to `Checked`: Too odd\./],
      [() => assert.fail('Thrown.'), /Invalid prop `value` supplied to `Checked`: Thrown\./],
      [undefined, /The propType `value` of `Checked` is undefined, not a validator/],
      [PropTypes.shape, /makes validators, and is not one/],
    ];

    for (const [validator, message] of messages) {
      const Checked = checkedBy(validator);
      assert.throws(() => render(<Checked />), message);
    }
  });

  it('list a fault once, and ten at most', () => {
    const Checked = checkedBy(PropTypes.oneOf([]));
    const list = Array.from({ length: 24 }, (_, i) => <Checked key={i} value={i % 12} />);

    assert.throws(() => render(<p>{list}</p>), /value `9`.*\n +in Checked\nAnd 2 more\.$/);
  });

  it('leave no effect running when the first render fails', () => {
    let isRunning = false;
    function Ticker() {
      useEffect(() => {
        isRunning = true;
        return () => void (isRunning = false);
      });
      return <Cover value={BAD} />;
    }

    assert.throws(() => render(<Ticker />), PropTypesError);
    assert.equal(isRunning, false);
  });
});
