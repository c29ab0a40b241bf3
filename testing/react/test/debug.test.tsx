import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createElement, createRef, type ReactNode } from 'react';
import { render, type DebugOptions } from 'schematic-react-test';
import './quiet.js';

const save = () => undefined;

function Card({ children }: { title?: string; children?: ReactNode }) {
  return <section>{children}</section>;
}

const PAGE = (
  <Card title="Loans">
    <button key="k" type="submit" onClick={save} ref={createRef()} hidden={false} disabled tabIndex={0}>
      Renew {2}
    </button>
    <Card />
  </Card>
);

const textOf = (options: DebugOptions) => render(PAGE).debug({ log: false, ...options });
const buttonOf = (options: DebugOptions) =>
  render(PAGE).root.findOne('button').debug({ log: false, children: false, ...options }).replace(/\s+/g, ' ');

describe('debug', () => {
  it('shows the tree as JSX', () => {
    assert.equal(
      textOf({}),
      `<Card title="Loans">
  <section>
    <button
      key="k"
      ref={{ current: null }}
      disabled
      tabIndex={0}
      type="submit"
      onClick={save()}
    >
      Renew 2
    </button>
    <Card>
      <section />
    </Card>
  </section>
</Card>`,
    );
  });

  it('prints what it returns, unless told not to', (t) => {
    const log = t.mock.method(console, 'log', () => undefined);
    const { root, debug } = render(<>a<b>c</b></>);

    const texts = [debug(), root.findOne('b').debug(), debug({ log: false }), root.debug({ log: false })];

    assert.deepEqual(texts.slice(0, 2), ['<Fragment>\n  a\n  <b>c</b>\n</Fragment>', '<b>c</b>']);
    assert.deepEqual(log.mock.calls.map((call) => call.arguments), [[texts[0]], [texts[1]]]);
  });

  it('leaves out kinds of elements', () => {
    assert.equal(textOf({ hostElements: false }), '<Card title="Loans">\n  Renew 2\n  <Card />\n</Card>');
    assert.equal(textOf({ reactElements: false, excludeComponents: /button/g }), '<section>\n  <section />\n</section>');
    assert.equal(textOf({ children: false }), '<Card title="Loans" />');
  });

  it('chooses and orders props', () => {
    const some = { keyAndRef: false, excludeProps: /^tab/ };

    assert.equal(buttonOf({ ...some, falsy: true }), '<button disabled hidden={false} type="submit" onClick={save()} />');
    assert.equal(buttonOf({ ...some, groupProps: false }), '<button disabled onClick={save()} type="submit" />');
    assert.equal(buttonOf({ ...some, groupProps: false, sortProps: false }), '<button type="submit" onClick={save()} disabled />');
  });

  it('shows any value on one line', () => {
    const loop: Record<string, unknown> = {};
    loop.self = loop;
    const values: [value: unknown, text: string][] = [
      ['a "b"\n', '"a \\"b\\"\\n"'],
      [[1, 2n, 3], '[1, 2n, … 1 more]'],
      [{ 'a-b': <Card />, c: Symbol('d'), e: 1 }, '{ "a-b": <Card />, c: Symbol(d), … 1 more }'],
      [loop, '{ self: { self: { self: { … 1 more } } } }'],
      [Object.create(null), '{}'],
      [new Date(0), '1970-01-01T00:00:00.000Z'],
      [new Map([[1, 2]]), 'Map(1) { 1 => 2 }'],
      [new RangeError('far'), 'RangeError("far")'],
      [new AbortController(), 'AbortController {…}'],
    ];

    for (const [value, text] of values) {
      assert.equal(render(createElement('i', { value })).debug({ log: false, maxLength: 2 }), `<i value={${text}} />`);
    }
  });
});
