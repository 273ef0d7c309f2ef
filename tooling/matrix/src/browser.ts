import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'google-chrome', 'chromium-browser'];

function findChromium(): string {
  const candidates = NAMES.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
  const found = process.env.BYTESTRING_CHROMIUM ?? candidates.find(existsSync);
  if (found === undefined)
    throw new Error('Install Chromium, or set BYTESTRING_CHROMIUM to its path.');
  return found;
}

function resource(path = ''): readonly [type: string, body: string | Buffer] {
  const read = (relative: string): Buffer => readFileSync(new URL(relative, import.meta.url));
  if (path === '/in-browser.js') return ['text/javascript', read('in-browser.js')];
  if (/^\/\w+\.jsonl$/.test(path)) return ['text/plain', read(`../../conformance/vectors${path}`)];
  return ['text/html', '<!doctype html><body><script type="module" src="in-browser.js"></script>'];
}

/** Runs the cases in Chromium under a content security policy, and gives the outcome as JSON. */
export async function runInBrowser(csp: string): Promise<string> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-quic', '--disable-gpu'],
  });
  const server = createServer((request, response) => {
    const [type, body] = resource(request.url);
    response
      .writeHead(200, { 'Content-Type': `${type}; charset=utf-8`, 'Content-Security-Policy': csp })
      .end(body);
  });
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return (await page.locator('output').textContent({ timeout: 120_000 }))!;
  } finally {
    await browser.close();
    server.close();
  }
}
