import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Component, createRef, forwardRef, memo, useImperativeHandle, useLayoutEffect, useRef, useState } from 'react';
import type { ComponentType, Ref } from 'react';
import { render, type RenderOptions } from 'schematic-react-test';
import './quiet.js';

const BY_TYPE: RenderOptions = { mockRef: ({ type, props }) => ({ type, id: props.id }) };
const INPUT = { type: 'input', id: 'a' };

class Form extends Component {
  objectRef = createRef<HTMLInputElement>();
  callbackRef: HTMLElement | null = null;
  refs: Record<string, unknown> = {};

  override render() {
    return (
      <form ref={(form) => void (this.refs = { legacy: form })}>
        <input id="a" ref={this.objectRef} />
        <b id="b" ref={(bold) => void (this.callbackRef = bold)} />
      </form>
    );
  }
}

describe('ref', () => {
  it("gives the value of a class's property", () => {
    const { root } = render(<Form />, BY_TYPE);

    assert.deepEqual(root.ref('objectRef'), INPUT);
    assert.deepEqual(root.ref('callbackRef'), { type: 'b', id: 'b' });
    assert.deepEqual(root.ref('legacy'), { type: 'form', id: undefined });
    assert.deepEqual([root.ref(), root.ref('missing'), root.ref('render')], [null, null, null]);
  });

  it("gives a host element's mock, which is null without mockRef", () => {
    const { root } = render(<Form />, BY_TYPE);

    assert.equal(root.findOne('input').ref(), root.ref('objectRef'));
    assert.equal(root.findOne('b').ref(), root.ref('callbackRef'));
    assert.equal(render(<Form />).root.ref('objectRef'), null);
  });

  it("puts the element's own ref first", () => {
    const Memo = memo(Form);

    for (const ref of [createRef<Form>(), () => undefined]) {
      assert.ok(render(<Form ref={ref} />, BY_TYPE).root.ref('objectRef') instanceof Form);
      assert.ok(render(<Memo ref={ref} />).root.ref() instanceof Form);
    }
  });

  it('follows a ref that is forwarded, or passed as a prop', () => {
    const AsProp = ({ ref }: { ref?: Ref<HTMLInputElement> }) => <p children={<input id="a" ref={ref} />} />;
    const Forwarding = forwardRef<HTMLInputElement>((_, ref) => <input id="a" ref={ref} />);
    const kinds: ComponentType<{ ref?: Ref<HTMLInputElement> }>[] = [AsProp, memo(AsProp), Forwarding, memo(Forwarding)];

    for (const Kind of kinds) {
      assert.deepEqual(render(<Kind ref={createRef()} />, BY_TYPE).root.ref(), INPUT);
      assert.deepEqual(render(<Kind ref={() => undefined} />, BY_TYPE).root.ref(), INPUT);
      assert.equal(render(<Kind />, BY_TYPE).root.ref(), null);
    }
  });

  it('gives an imperative handle, until the unmount', () => {
    function Player({ ref }: { ref: Ref<string> }) {
      useImperativeHandle(ref, () => 'handle');
      return null;
    }
    const { root, unmount } = render(<Player ref={createRef()} />);
    assert.equal(root.ref(), 'handle');

    unmount();

    assert.equal(root.ref(), null);
  });
});

describe('mockRef', () => {
  it('is in place for layout effects, and is asked once for an element', (t) => {
    function Measured() {
      const ref = useRef<HTMLDivElement>(null);
      const [width, setWidth] = useState<number>();
      useLayoutEffect(() => setWidth(ref.current?.offsetWidth), []);
      return <div ref={(node) => void (ref.current = node)} children={width} />;
    }
    const mockRef = t.mock.fn(() => ({ offsetWidth: 320 }));
    const { root, update } = render(<Measured />, { mockRef });

    update();

    assert.deepEqual([root.text(), mockRef.mock.callCount()], ['320', 1]);
  });
});
