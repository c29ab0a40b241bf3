import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { lazy, Suspense, use, useActionState, useEffect, useState, useTransition, startTransition, type ReactElement } from 'react';
import { render, renderAndWait } from 'schematic-react-test';
import './quiet.js';

/** Longer than the runner allows a test, so that a wait which does not end by itself fails. */
const PATIENT = { timeout: 600_000 };
const LIMITED = { timeout: 60_000 };

/** Shows the latest text that it is given. */
function Feed({ start }: { start: (show: (text: string) => void) => unknown }) {
  const [text, setText] = useState('nothing');
  useEffect(() => void start(setText), [start]);
  return text;
}

const Await = ({ text }: { text: Promise<string> }) => use(text);

async function textAfter(start: (show: (text: string) => void) => unknown): Promise<string> {
  return (await renderAndWait(<Feed start={start} />, PATIENT)).root.text();
}

describe('renderAndWait', LIMITED, () => {
  it('waits for a promise, whether or not the render made it', async () => {
    const earlier = sleep(150, 'earlier');

    assert.equal(await textAfter((show) => earlier.then(show)), 'earlier');
    assert.equal(await textAfter(async (show) => show(await sleep(5, await sleep(150, 'own')))), 'own');
  });

  it('waits for effects that follow from one another', async () => {
    function Chain() {
      const [step, setStep] = useState(0);
      const advance = () => sleep(step === 3 ? 150 : 5, Math.min(step + 1, 4)).then(setStep);
      useEffect(() => void advance(), [step]);
      return step;
    }

    const textOf = async (element: ReactElement) => (await renderAndWait(element, PATIENT)).root.text();

    assert.equal(await textOf(<Chain />), '4');
    // As in concurrent tests, where one wait renders the other's updates.
    assert.deepEqual(await Promise.all([textAfter(() => sleep(100)), textOf(<Chain />)]), ['nothing', '4']);
  });

  it('waits for a real request', async (t) => {
    const server = createServer((_, response) => setTimeout(() => response.end('"served"'), 150)).listen(0, '127.0.0.1');
    t.after(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

    assert.equal(await textAfter(async (show) => show(await (await fetch(url)).json())), 'served');
    assert.equal(await textAfter(async (show) => show(await new Response('"stub"').json())), 'stub');
  });

  it('waits for a short timer, but not for a long one, an interval or a promise that nothing awaits', async (t) => {
    const timers: NodeJS.Timeout[] = [];
    t.after(() => timers.forEach(clearTimeout));

    const text = await textAfter((show) => {
      timers.push(setTimeout(show, 30, 'soon'), setTimeout(show, 300_000, 'late'), setInterval(() => undefined, 10));
      return new Promise(() => undefined);
    });

    assert.equal(text, 'soon');
  });

  it("is not held up by another's promises", async () => {
    const waiting = textAfter((show) => sleep(20, 'own').then(show));
    void new Promise(() => undefined).then(() => undefined);

    assert.equal(await waiting, 'own');
  });

  it('waits for Suspense inside Suspense, and where there is no boundary', async () => {
    const Late = lazy(() => sleep(20, { default: () => <Suspense fallback="inner" children={<Await text={text} />} /> }));
    const text = sleep(150, 'loaded');

    assert.equal((await renderAndWait(<Suspense fallback="outer" children={<Late />} />, PATIENT)).root.text(), 'loaded');
    assert.equal((await renderAndWait(<Await text={sleep(20, 'bare')} />, PATIENT)).root.text(), 'bare');
  });

  it('rejects if what suspends fails', async () => {
    const failing = sleep(5).then(() => assert.fail('not found'));

    await assert.rejects(renderAndWait(<Suspense children={<Await text={failing} />} />, PATIENT), /not found/);
  });

  it('gives up at the timeout, and a failed search says so', async () => {
    const { root } = await renderAndWait(<Suspense fallback="loading" children={<Await text={new Promise(() => undefined)} />} />, {
      timeout: 20,
    });

    assert.equal(root.text(), 'loading');
    assert.throws(() => root.findOne(Await), /found 0\. The last wait ended with work still pending, at its timeout of 20 ms\./);
  });
});

describe('render', LIMITED, () => {
  it('shows the fallback, and later what has loaded', async () => {
    const text = sleep(5, 'loaded');
    const { root } = render(<Suspense fallback="loading" children={<Await text={text} />} />);
    assert.equal(root.text(), 'loading');

    await text;

    assert.equal(root.text(), 'loaded');
  });

  it('shows a state that was set since the last call', () => {
    let show = (text: string): void => assert.fail(text);
    const { root } = render(<Feed start={(setText) => (show = setText)} />);

    show('pushed');

    assert.equal(root.text(), 'pushed');
  });

  it('can be followed by a wait for what it began', async () => {
    const { root, updateAndWait } = render(<Suspense children={<Await text={sleep(150, 'loaded')} />} />, PATIENT);

    await updateAndWait();

    assert.equal(root.text(), 'loaded');
  });
});

describe('the other waits', LIMITED, () => {
  it('follow an update and a rerender', async () => {
    const { root, updateAndWait, rerenderAndWait } = render(<Feed start={() => undefined} />, PATIENT);

    await updateAndWait({ start: (show: () => void) => sleep(20, 'updated').then(show) });
    assert.equal(root.text(), 'updated');

    assert.equal((await rerenderAndWait(<Await text={sleep(20, 'replaced')} />)).text(), 'replaced');
  });

  it('follow a handler that returns nothing, a transition and an action', async () => {
    function Save() {
      const [plain, setPlain] = useState('');
      const [isPending, transition] = useTransition();
      const [saves, save] = useActionState((count: number) => sleep(20, count + 1), 0);
      return (
        <p
          onClick={() => void sleep(20, 'clicked').then(setPlain)}
          onBlur={() => transition(() => sleep(20))}
          onFocus={() => startTransition(save)}
          children={[plain, isPending, saves].join()}
        />
      );
    }
    const paragraph = render(<Save />, PATIENT).root.findOne('p');

    await paragraph.dispatchAndWait('onClick');
    assert.equal(paragraph.text(), 'clicked,false,0');
    await paragraph.dispatchAndWait('onBlur');
    await paragraph.dispatchAndWait('onFocus');
    assert.equal(paragraph.text(), 'clicked,false,1');
    assert.equal(paragraph.dispatch('onBlur').text(), 'clicked,true,1');
  });

  it("reject with a handler's error, thrown at once or later", async () => {
    const { root } = render(<a onBlur={() => assert.fail('now')} onClick={() => sleep(5).then(() => assert.fail('later'))} />, PATIENT);

    await assert.rejects(root.dispatchAndWait('onBlur'), /now/);
    await assert.rejects(root.dispatchAndWait('onClick'), /later/);
  });

  it('work under fake timers', async (t) => {
    t.mock.timers.enable();
    const start = (show: (text: string) => void) => [Promise.resolve('first').then(show), setTimeout(show, 50, 'second')];
    const { root } = await renderAndWait(<Feed start={start} />, PATIENT);
    assert.equal(root.text(), 'first');

    t.mock.timers.tick(50);

    assert.equal(root.text(), 'second');
  });
});
