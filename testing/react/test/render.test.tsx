import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { act, Component, createContext, StrictMode, use, useEffect, useState, type ReactNode } from 'react';
import { render, renderAndWait } from 'schematic-react-test';
import { logged } from './quiet.js';

interface CounterProps {
  label?: string;
  unit?: string;
  children?: ReactNode;
}

function Counter({ label, unit, children }: CounterProps) {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{[label, count, unit, children].join('')}</button>;
}

function Bomb({ isArmed = true }: { isArmed?: boolean }) {
  if (isArmed) {
    throw new RangeError('boom');
  }
  return 'safe';
}

function Effect({ run }: { run: () => undefined | (() => void) }) {
  useEffect(run, [run]);
  return null;
}

describe('render', () => {
  it('runs effects, and the updates that they cause', () => {
    function Steps() {
      const [step, setStep] = useState(0);
      useEffect(() => setStep(Math.min(step + 1, 3)), [step]);
      return step;
    }

    assert.equal(render(<Steps />).root.text(), '3');
  });

  it('has a root for a component that renders nothing', () => {
    assert.equal(render(<Effect run={() => undefined} />).root.name(), 'Effect');
  });

  it('puts the root in a wrapper, also after an update', () => {
    const Theme = createContext('light');
    const Themed = () => use(Theme);
    const { root, update } = render(<Themed />, { wrapper: <Theme value="dark" /> });

    update();

    assert.deepEqual([root.name(), root.text()], ['Themed', 'dark']);
  });

  it('runs effects twice in StrictMode', () => {
    let runs = 0;

    render(<Effect run={() => void runs++} />, { wrapper: <StrictMode /> });

    assert.equal(runs, 2);
  });

  it('says what it takes', () => {
    // @ts-expect-error: a component is not an element
    assert.throws(() => render(Counter), { message: 'Expected an element, such as <App />, but got Counter().' });
  });

  it('keeps trees apart', () => {
    const [first, second] = [render(<Counter />), render(<Counter />)];

    first.root.findOne('button').dispatch('onClick');

    assert.deepEqual([first.root.text(), second.root.text()], ['1', '0']);
  });
});

describe('update', () => {
  it('merges props, and keeps the state and the children', () => {
    const { root, update } = render<CounterProps>(<Counter label="a">!</Counter>);
    root.findOne('button').dispatch('onClick');

    update({ unit: 'kg' });
    update({ label: 'b' });
    assert.equal(root.text(), 'b1kg!');

    update({}, '?');
    assert.equal(root.text(), 'b1kg?');

    // @ts-expect-error: no such prop
    update({ lable: 'c' });
  });

  it('renders again with no change', () => {
    let renders = 0;
    const Counting = () => ++renders;

    render(<Counting />).update();

    assert.equal(renders, 2);
  });

  it("does not take an element's fields for props", () => {
    const { root, update } = render(<Counter label="a" />);

    update((<Counter label="b" />) as object);

    assert.deepEqual(root.props, { label: 'b' });
  });
});

describe('rerender', () => {
  it('replaces the props, and keeps the state of the same component only', () => {
    const { root, rerender } = render(<Counter label="a" />);
    root.findOne('button').dispatch('onClick');

    assert.equal(rerender(<Counter unit="kg" />).text(), '1kg');
    assert.equal(rerender(<hr />).name(), 'hr');
    assert.equal(root.name(), 'hr');
    assert.equal(rerender(<Counter />).text(), '0');
  });
});

describe('unmount', () => {
  it('cleans up once, and leaves nothing to search or update', () => {
    let cleanups = 0;
    const { root, update, unmount, debug } = render(<Effect run={() => () => cleanups++} />);

    unmount();
    unmount();

    assert.equal(cleanups, 1);
    assert.equal(debug({ log: false }), '');
    assert.throws(() => root.find('p'), /^Error: <Effect \/> is not in the tree/);
    assert.throws(() => update(), /has been unmounted/);
  });
});

describe('an error', () => {
  it('in a render is thrown as it is, and the next update starts afresh', async () => {
    assert.throws(() => render(<Bomb />), RangeError);
    await assert.rejects(renderAndWait(<Bomb />), RangeError);
    const { root, update } = render(<Bomb isArmed={false} />);

    assert.throws(() => update({ isArmed: true }), RangeError);
    assert.throws(() => update({ isArmed: true }), RangeError);
    update({ isArmed: false });

    assert.equal(root.text(), 'safe');
  });

  it('in an effect or its cleanup is thrown', () => {
    const fail = () => assert.fail('in the effect');

    assert.throws(() => render(<Effect run={fail} />), /in the effect/);
    assert.throws(render(<Effect run={() => fail} />).unmount, /in the effect/);
  });

  it('ends an effect that never lets React rest', () => {
    function Restless() {
      const [count, setCount] = useState(0);
      useEffect(() => setCount(count + 1), [count]);
      return null;
    }

    assert.throws(() => render(<Restless />), /React does not come to rest/);
    assert.match(String(logged.splice(0)[0]), /Maximum update depth/);
  });

  it("goes to the user's own boundary", () => {
    class Boundary extends Component<{ children: ReactNode }> {
      override state = { hasFailed: false };
      static getDerivedStateFromError = () => ({ hasFailed: true });
      override render = () => (this.state.hasFailed ? 'sorry' : this.props.children);
    }

    assert.equal(render(<Boundary children={<Bomb />} />).root.text(), 'sorry');
    assert.equal(logged.splice(0).length, 1);
  });
});

describe('in a project that asks for warnings about act', () => {
  it('there are none, with act or without', async (t) => {
    Reflect.set(globalThis, 'IS_REACT_ACT_ENVIRONMENT', true);
    t.after(() => Reflect.deleteProperty(globalThis, 'IS_REACT_ACT_ENVIRONMENT'));
    function Late() {
      const [text, setText] = useState('');
      useEffect(() => void Promise.resolve('late').then(setText), []);
      return <Counter label={text} />;
    }
    const [{ root }] = await Promise.all([renderAndWait(<Late />), renderAndWait(<Late />)]);

    root.findOne('button').dispatch('onClick');
    act(() => void root.findOne('button').dispatch('onClick'));
    await act(async () => root.findOne('button').dispatchAndWait('onClick'));
    await act(async () => assert.equal(render(<Counter />).root.text(), '0'));

    assert.equal(root.text(), 'late3');
    assert.equal(Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT'), true);
  });
});
