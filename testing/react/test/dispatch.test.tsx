import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useState, type ChangeEvent, type FC, type SyntheticEvent } from 'react';
import { mockSyntheticEvent, render } from 'schematic-react-test';
import './quiet.js';

const ignore = () => undefined;

describe('dispatch', () => {
  it('takes no event, members of one, or a whole one, and returns the element', () => {
    const events: ChangeEvent<HTMLInputElement>[] = [];
    const { root } = render(<input name="title" defaultValue="old" onChange={(event) => events.push(event)} />);
    const whole = mockSyntheticEvent('onChange', { target: { value: 'whole' } });

    const returned = root.dispatch('onChange').dispatch('onChange', { target: { value: 'new' } }).dispatch('onChange', whole);

    assert.equal(returned, root);
    assert.equal(events[2], whole);
    for (const member of ['target', 'currentTarget'] as const) {
      assert.deepEqual(
        events.map((event) => event[member]),
        [{ tagName: 'INPUT', name: 'title', value: 'old' }, { value: 'new' }, { value: 'whole' }],
      );
    }
  });

  it("has the ref's mock as the target", () => {
    const mock = {};
    let target;

    render(<a ref={ignore} onClick={(event) => (target = event.target)} />, { mockRef: () => mock }).root.dispatch('onClick');

    assert.equal(target, mock);
  });

  it("calls the latest render's handler, as one batch", () => {
    let renders = 0;
    function Twice() {
      const [count, setCount] = useState(0);
      renders++;
      return <button onClick={() => [1, 2].forEach((step) => setCount(count + step))}>{count}</button>;
    }

    const button = render(<Twice />).root.findOne('button').dispatch('onClick').dispatch('onClick');

    assert.deepEqual([button.text(), renders], ['4', 3]);
  });

  it('throws what the handler throws', () => {
    const { root } = render(<a onClick={() => assert.fail('in the handler')} />);

    assert.throws(() => root.dispatch('onClick'), /in the handler/);
    assert.equal(root.text(), '');
  });

  it('refuses a component, and a handler that is not there', () => {
    const Button = ({ onClick }: { onClick: () => void }) => <button onClick={onClick} children={<i onBlur={ignore} />} />;
    const { root } = render(<Button onClick={ignore} />);

    // @ts-expect-error: not on a component
    assert.throws(() => root.findOne(Button).dispatch('onClick'), /Cannot dispatch onClick on the component <Button \/>/);
    assert.throws(() => root.findOne('i').dispatch('onClick'), {
      message: '<i /> has no onClick handler. It has onBlur. To reach the one above it, pass { propagate: true }.',
    });
    assert.throws(() => root.findOne('i').dispatch('onInput', {}, { propagate: true }), /reaches none above it/);
    // @ts-expect-error: no such handler
    assert.throws(() => root.findOne('button').dispatch('onClik'), /has no onClik handler/);
    // @ts-expect-error: a click has no key
    root.findOne('button').dispatch('onClick', { key: 'Enter' });
  });

  it('sends no click to a disabled control', () => {
    let clicks = 0;
    const { root, update } = render(<button disabled onClick={() => clicks++} />);

    root.dispatch('onClick');
    update({ disabled: false });
    root.dispatch('onClick');

    assert.equal(clicks, 1);
  });
});

describe('propagate', () => {
  const ALL = ['outer capture', 'middle capture', 'inner capture', 'inner', 'middle', 'outer'];

  function nested(handler: string, stopAt?: string) {
    const heard: string[] = [];
    const listen = (name: string) => (event: SyntheticEvent) => {
      heard.push(name);
      assert.deepEqual([event.target, event.currentTarget.id], [{ tagName: 'I', id: 'inner' }, name.split(' ')[0]]);
      if (name === stopAt) {
        event.stopPropagation();
      }
    };
    const on = (id: string) => ({ id, [handler]: listen(id), [`${handler}Capture`]: listen(`${id} capture`) });
    const Between: FC<{ id: string }> = () => <p {...on('middle')} children={[<i key="i" {...on('inner')} />, <u key="u" {...on('sibling')} />]} />;
    const { root } = render(<Between {...on('component')} />, { wrapper: <div {...on('outer')} /> });
    return { inner: root.findOne('i'), heard };
  }

  it('is off by default', () => {
    const { inner, heard } = nested('onClick');

    inner.dispatch('onClick').dispatch('onClickCapture');

    assert.deepEqual(heard, ['inner', 'inner capture']);
  });

  for (const [index, stopAt] of ALL.entries()) {
    it(`runs capture and bubble handlers in order, until "${stopAt}" stops it`, async () => {
      const { inner, heard } = nested('onClick', stopAt);

      inner.dispatch('onClick', undefined, { propagate: true });
      await inner.dispatchAndWait('onClickCapture', mockSyntheticEvent('onClick'), { propagate: true });

      assert.deepEqual(heard, [...ALL.slice(0, index + 1), ...ALL.slice(0, index + 1)]);
    });
  }

  it('takes one event twice', () => {
    const { inner, heard } = nested('onClick');
    const event = mockSyntheticEvent('onClick');

    inner.dispatch('onClick', event, { propagate: true }).dispatch('onClick', event, { propagate: true });

    assert.deepEqual(heard, [...ALL, ...ALL]);
  });

  it('knows the events that do not bubble, and those that only sound like a capture', () => {
    const scroll = nested('onScroll');
    const pointer = nested('onGotPointerCapture');

    scroll.inner.dispatch('onScroll', {}, { propagate: true });
    pointer.inner.dispatch('onGotPointerCapture', {}, { propagate: true });

    assert.deepEqual([scroll.heard, pointer.heard], [ALL.slice(0, 4), ALL]);
  });

  it('reaches an ancestor from an element with no handler', () => {
    let clicks = 0;

    render(<a onClick={() => clicks++} children={<i />} />).root.findOne('i').dispatch('onClick', {}, { propagate: true });

    assert.equal(clicks, 1);
  });
});

describe('mockSyntheticEvent', () => {
  it("has the DOM's name for the event, and its members on the native event too", () => {
    const event = mockSyntheticEvent('onKeyDown', { key: 'a', shiftKey: true });

    assert.deepEqual([event.type, event.key, event.nativeEvent.key, event.ctrlKey], ['keydown', 'a', 'a', false]);
    assert.deepEqual([event.getModifierState('Shift'), event.getModifierState('Alt')], [true, false]);
    assert.equal(mockSyntheticEvent('onDoubleClickCapture').type, 'dblclick');
    assert.equal(mockSyntheticEvent('onClick').button, 0);
    // @ts-expect-error: no such handler
    mockSyntheticEvent('onKeydown');
  });

  it('remembers being prevented and stopped, and tells a spy', (t) => {
    const spy = t.mock.fn();
    const event = mockSyntheticEvent('onSubmit', { preventDefault: spy, stopPropagation: spy });
    const state = () => [event.defaultPrevented, event.isDefaultPrevented(), event.isPropagationStopped()];
    assert.deepEqual(state(), [false, false, false]);

    event.preventDefault();
    event.stopPropagation();

    assert.deepEqual(state(), [true, true, true]);
    assert.equal(spy.mock.callCount(), 2);
  });
});
