import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Activity, Component, createContext, forwardRef, Fragment, lazy, memo, StrictMode, Suspense } from 'react';
import type { ComponentType } from 'react';
import { render, renderAndWait, whereKey, whereProps, type Element } from 'schematic-react-test';
import './quiet.js';

interface LabelProps {
  text: string;
}

function Label({ text }: LabelProps) {
  return <b>{text}</b>;
}

class ClassLabel extends Component<LabelProps> {
  override render() {
    return <b>{this.props.text}</b>;
  }
}

const Forwarding = forwardRef<HTMLElement, LabelProps>(function Inner({ text }, ref) {
  return <b ref={ref}>{text}</b>;
});

const lazily = (component: ComponentType<LabelProps>) => lazy(async () => ({ default: component }));
const namesOf = (elements: Pick<Element, 'name'>[]) => elements.map((element) => element.name());

const FORM = (
  <form>
    <input name="name" style={{ width: 1 }} />
    <input name="email" data-role="login" required />
    <input name="password" data-role="login" />
  </form>
);

describe('every kind of component', () => {
  const kinds: [name: string, written: ComponentType<LabelProps>, inside?: ComponentType<LabelProps>][] = [
    ['Label', Label],
    ['ClassLabel', ClassLabel],
    ['Memo(Label)', memo(Label), Label],
    ['Memo(Label)', memo(Label, () => false), Label],
    ['Memo(ClassLabel)', memo(ClassLabel), ClassLabel],
    ['ForwardRef(Inner)', Forwarding],
    ['Memo(ForwardRef(Inner))', memo(Forwarding), Forwarding],
    ['Memo(Memo(Label))', memo(memo(Label)), Label],
    ['Label', lazily(Label), Label],
    ['ClassLabel', lazily(ClassLabel), ClassLabel],
    ['Memo(ForwardRef(Inner))', lazily(memo(Forwarding)), Forwarding],
    ['withTheme(Label)', Object.assign((props: LabelProps) => Label(props), { displayName: 'withTheme(Label)' })],
    ['Own', Object.assign(memo(Label), { displayName: 'Own' }), Label],
    ['Anonymous', (props) => Label(props)],
  ];

  for (const [name, Written, inside] of kinds) {
    it(`is one element, named ${name}, that follows updates`, async () => {
      const { root, update } = await renderAndWait(<p children={<Written text="a" />} />);
      const found = root.findOne(Written, { text: 'a' });
      assert.deepEqual(namesOf(root.query(() => true)), ['p', name, 'b']);
      assert.equal(root.findOne(inside ?? Written).name(true), `<${name} />`);

      for (const text of ['b', 'c', 'd']) {
        update({}, <Written text={text} />);
        assert.deepEqual([found.props.text, found.findOne('b').text()], [text, text]);
      }
    });
  }

  it("and React's own elements have readable names", () => {
    const Theme = Object.assign(createContext('light'), { displayName: 'Theme' });
    const Unnamed = createContext(0);
    const { root } = render(
      <>
        <Theme value="dark">
          <Theme.Consumer>{(theme) => theme}</Theme.Consumer>
        </Theme>
        <Unnamed.Provider value={1} />
        <StrictMode children={<Suspense children={[<Fragment key="k" />]} />} />
      </>,
    );

    assert.deepEqual(
      namesOf(root.query(() => true)),
      ['Fragment', 'Theme.Provider', 'Theme.Consumer', 'Context.Provider', 'StrictMode', 'Suspense', 'Fragment'],
    );
    assert.equal(root.findOne(Theme, { value: 'dark' }).findOne(Theme.Consumer).text(), 'dark');
    assert.equal(String(root.findOne(Suspense)), '<Suspense />');
  });
});

describe('find', () => {
  it('takes the props that are given, and compares them deeply', () => {
    const { root } = render(FORM);
    const names = (found: { props: { name?: string } }[]) => found.map((input) => input.props.name);

    assert.deepEqual(names(root.find('input')), ['name', 'email', 'password']);
    assert.deepEqual(names(root.find('input', { 'data-role': 'login' })), ['email', 'password']);
    assert.deepEqual(names(root.find('input', { 'data-role': 'login', required: undefined })), ['password']);
    assert.deepEqual(names(root.find('input', { style: { width: 1 } })), ['name']);
    assert.deepEqual(root.find('select'), []);
  });

  it('covers the element itself and what is below it, and no more', () => {
    const { root } = render(<div children={[<ul key="a" children={<ul />} />, <ul key="b" />]} />);

    assert.equal(root.findAt('ul', 'first').find('ul').length, 2);
  });

  it('leaves out what is hidden', () => {
    const { root, update } = render(<Activity children={<i />} />);
    const italic = root.findOne('i');

    update({ mode: 'hidden' });
    assert.deepEqual(root.find('i'), []);
    assert.throws(() => italic.props, /<i \/> is not in the tree/);

    update({ mode: 'visible' });
    assert.deepEqual(italic.props, {});
  });

  it('refuses a component that was not imported', () => {
    assert.throws(() => render(FORM).root.find(undefined as never), /Cannot find undefined.* check its import/);
  });

  it('has the types of what it looks for', () => {
    const { root } = render(<Label text="a" />);

    assert.equal(root.findOne(Label).props.text.toUpperCase(), 'A');
    // @ts-expect-error: no such prop
    root.find(Label, { txet: 'a' });
    // @ts-expect-error: the wrong type
    root.find(ClassLabel, { text: 1 });
    // @ts-expect-error: nor through memo and forwardRef
    root.find(memo(Forwarding), { txet: 'a' });
    // @ts-expect-error: an attribute of another element
    root.find('b', { href: 'a' });
    // @ts-expect-error: no such element
    root.find('buton');
  });
});

describe('findAt and findOne', () => {
  it('give one element', () => {
    const { root } = render(FORM);

    assert.deepEqual(
      (['first', 1, 'last'] as const).map((at) => root.findAt('input', at).props.name),
      ['name', 'email', 'password'],
    );
    assert.equal(root.findAt('input', 0, { 'data-role': 'login' }).props.name, 'email');
  });

  it('say what they looked for and how many they found, and show the tree', () => {
    const { root } = render(FORM);
    const failure = (text: string) => ({ message: `Expected to find ${text}.\n\n${root.debug({ log: false })}` });

    assert.throws(() => root.findOne('input'), failure('one <input />, but found 3'));
    assert.throws(() => root.findOne(Label, { text: 'a' }), failure('one <Label /> with the props { text: "a" }, but found 0'));
    assert.throws(() => root.findAt('input', 3), failure('<input /> at index 3, but found 3'));
    assert.throws(() => root.findAt('input', -1), failure('<input /> at index -1, but found 3'));
    assert.throws(() => root.findAt('select', 'last'), failure('the last <select />, but found 0'));
  });
});

describe('query', () => {
  const LISTS = <div children={[<ul key="a" id="outer" children={<ul id="inner" />} />, <ul key={2} id="other" />]} />;
  const idsOf = (elements: Element[]) => elements.map((element) => element.props.id);

  it('searches inside a match unless told not to', () => {
    const { root } = render(LISTS);

    assert.deepEqual(idsOf(root.query((node) => node.type === 'ul')), ['outer', 'inner', 'other']);
    assert.deepEqual(idsOf(root.query((node) => node.type === 'ul', { deep: false })), ['outer', 'other']);
  });

  it('shows the predicate the node and the fiber', () => {
    const { root } = render(<p children={<ClassLabel key="k" text="a" />} />);

    assert.deepEqual(namesOf(root.query((_, fiber) => fiber.key === 'k')), ['ClassLabel']);
    assert.deepEqual(namesOf(root.query((node) => node.instance instanceof ClassLabel)), ['ClassLabel']);
    assert.deepEqual(namesOf(root.query((node) => node.parent?.type === ClassLabel && node.children[0] === 'a')), ['b']);
  });

  it('has predicates for keys and props', () => {
    const { root } = render(LISTS);

    assert.deepEqual(idsOf(root.query(whereKey(['a', 2]))), ['outer', 'other']);
    assert.deepEqual(idsOf(root.query(whereProps({ id: 'inner' }))), ['inner']);
  });
});

describe('an element that was found earlier', () => {
  it('is the same row through seeded moves, edits and removals, until it is removed', () => {
    let seed = 1;
    const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
    const rowKinds = [Label, memo(Label), memo(Label, (a, b) => a.text === b.text), memo(ClassLabel)];
    const { root, update } = render(<ul />);
    const found = new Map<number, Pick<Element, 'text'>>();
    const rows: { id: number; text: string }[] = [];

    for (let step = 0; step < 300; step++) {
      const [taken] = below(3) > 0 ? rows.splice(below(rows.length + 1), 1) : [];
      const row = below(2) === 0 && taken ? taken : { id: taken?.id ?? step, text: `text ${step}` };
      rows.splice(below(rows.length + 1), 0, ...(below(3) > 0 ? [row] : []));
      update({}, rows.map(({ id, text }) => {
        const Row = rowKinds[id % rowKinds.length] ?? Label;
        return <Row key={id} text={text} />;
      }));

      for (const { id } of rows) {
        found.set(id, found.get(id) ?? root.query(whereKey(id))[0]?.findOne('b') ?? assert.fail());
      }
      for (const [id, element] of found) {
        const expected = rows.find((candidate) => candidate.id === id);
        if (expected) {
          assert.equal(element.text(), expected.text);
        } else {
          assert.throws(() => element.text(), /<b \/> is not in the tree/);
        }
      }
    }
    assert.ok(found.size > rows.length && rows.length > 0);
  });
});
