import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from 'playwright-core';

const CHROMIUM_NAMES = ['chromium', 'google-chrome', 'chromium-browser'];

const PICKER_PAGE =
  '<!doctype html><input type="file"><progress></progress><output></output><script type="module" src="file-picker.js"></script>';

const LARGE_FILE_PAGE =
  '<!doctype html><output></output><script type="module" src="large-file.js"></script>';

function findChromium(): string {
  const candidates = CHROMIUM_NAMES.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
  const found = process.env.BYTESTRING_CHROMIUM ?? candidates.find(existsSync);
  if (found === undefined)
    throw new Error('Install Chromium, or set BYTESTRING_CHROMIUM to its path.');
  return found;
}

function resource(path = ''): readonly [type: string, body: string | Buffer] {
  const read = (relative: string): Buffer => readFileSync(new URL(relative, import.meta.url));
  if (/^\/[\w-]+\.js$/.test(path)) return ['text/javascript', read(`.${path}`)];
  if (path === '/large-file') return ['text/html', LARGE_FILE_PAGE];
  if (path === '/picker') return ['text/html', PICKER_PAGE];
  if (/^\/\w+\.jsonl$/.test(path)) return ['text/plain', read(`../../conformance/vectors${path}`)];
  return ['text/html', '<!doctype html><body><script type="module" src="in-browser.js"></script>'];
}

/** Runs the file-picker recipe on a `File` from a real `<input>` element. */
async function checkFilePicker(page: Page, origin: string): Promise<void> {
  const table = Buffer.from(`city,amount\n${'Oslo,1.5\n'.repeat(200_000)}`);
  for (const buffer of [table, gzipSync(table)]) {
    await page.goto(`${origin}/picker`);
    await page.locator('input').setInputFiles({ name: 'log', mimeType: 'text/plain', buffer });
    const shown = await page.locator('output:not(:empty)').textContent();
    const progress = await page.locator('progress').getAttribute('value');
    if (shown !== '200000 rows add up to 300000' || progress !== '1')
      throw new Error(`The file picker shows "${shown!}", with the progress ${progress!}.`);
  }
}

/** Checks that the page keeps painting while it reads a large `File`, and that a timeout stops it. */
async function checkResponsiveness(page: Page, origin: string): Promise<void> {
  await page.goto(`${origin}/large-file`);
  const shown = await page.locator('output:not(:empty)').textContent({ timeout: 60_000 });
  if (shown !== 'TimeoutError, painted') throw new Error(`The large file shows: ${shown!}`);
}

/**
 * Runs the cases in Chromium under a content security policy, and returns the outcome as JSON. The page passes
 * `options` to `configureRuntime`.
 */
export async function runInBrowser(csp: string, options: object = {}): Promise<string> {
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
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await checkFilePicker(page, origin);
    await checkResponsiveness(page, origin);
    await page.goto(`${origin}/?options=${encodeURIComponent(JSON.stringify(options))}`);
    return (await page.locator('output').textContent({ timeout: 120_000 }))!;
  } finally {
    await browser.close();
    server.close();
  }
}
