// Opens a page in Chromium, which can reach nothing but this machine.
declare const process: { env: { CHROMIUM?: string }; cwd(): string };
const [{ spawn }, { mkdtempSync }] = await Promise.all(['node:child_process', 'node:fs'].map((name) => import(name)));

const FLAGS = [
  '--headless',
  '--no-sandbox',
  '--disable-gpu',
  '--no-first-run',
  '--no-proxy-server',
  '--disable-background-networking',
  '--disable-component-update',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--enable-logging=stderr',
  // Without a debugger's port, it would end as soon as the page has loaded.
  '--remote-debugging-port=0',
];

/** Gives the JSON that the page logs as `VERDICT ${encodeURIComponent(json)}`. */
export function verdictOf(url: string): Promise<unknown> {
  const profile = `--user-data-dir=${mkdtempSync(`${process.cwd()}/chromium`)}`;
  const browser = spawn(process.env.CHROMIUM ?? 'chromium', [...FLAGS, profile, url], { timeout: 60_000 });
  return new Promise((resolve, reject) => {
    let log = '';
    browser.on('error', reject).on('exit', () => reject(new Error(`The page gave no verdict: ${log.match(/CONSOLE.*/g) ?? log}`)));
    browser.stderr.on('data', (data: object) => {
      log += data;
      const verdict = /"VERDICT (\S+)"/.exec(log)?.[1];
      if (verdict || log.includes('Uncaught')) {
        browser.kill();
      }
      if (verdict) {
        resolve(JSON.parse(decodeURIComponent(verdict)));
      }
    });
  });
}
