import { scratchFolder } from '@bytestring/test-kit';
import { buildSync } from 'esbuild';
import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import * as http from 'node:http';
import * as net from 'node:net';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, it, onTestFinished, vi } from 'vitest';

const scratch = scratchFolder();
const make = (name, data) => (fs.writeFileSync(scratch(name), data), scratch(name));

// Compiling them once takes less time than loading a compiler in each process.
const BUILT = 'dist/recipes';
buildSync({ entryPoints: ['src/recipes/*.ts'], outdir: BUILT, format: 'esm' });

function run(name, ...args) {
  const running = promisify(execFile)(process.execPath, [`${BUILT}/${name}.js`, ...args]);
  running.catch(() => undefined);
  onTestFinished(() => running.child.kill());
  return running;
}

async function portOf(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  return server.address().port;
}

const nextOutput = async ({ child }) => String((await once(child.stdout, 'data'))[0]);

it('are the programs of the manual, which names every example', () => {
  const page = fs.readFileSync('../../docs/recipes.md', 'utf8');
  const shown = Array.from(page.matchAll(/^```typescript\n([^]*?)^```/gm), ([, code]) => code);
  const programsIn = (folder) => fs.readdirSync(folder).filter((name) => /^[\w-]+\.ts$/.test(name));
  const programs = programsIn('src/recipes').map((name) =>
    fs.readFileSync(`src/recipes/${name}`, 'utf8'),
  );
  expect(shown.sort()).toEqual(programs.sort());
  expect(programsIn('src').filter((name) => !page.includes(`/src/${name}`))).toEqual([
    'config-parsers.ts',
  ]);
});

it('filters a string', async () => {
  expect((await run('strings')).stdout).toBe('name,city\r\n"Berg, Ann",Oslo\r\n\n');
});

it('reports every error of an upload', async () => {
  const upload = make(
    'upload.csv',
    'Name;Born;Active;Visits\nAnn;1990-04-01;yes;\nBo;1990-02-30;maybe;2\n;;;\nCy\n',
  );
  expect((await run('upload', upload)).stdout.split('\n')).toEqual([
    '3, born: "1990-02-30" is not a valid time',
    '3, active: "maybe" is not a boolean',
    '5, row: found 1 field, but the header has 4, in "Cy"',
    '1 accepted',
    '',
  ]);
});

it('converts a table to JSON Lines', async () => {
  await run('convert', make('in.gz', gzipSync('zip;n\n007;1,5\n')), scratch('out.jsonl'));
  expect(fs.readFileSync(scratch('out.jsonl'), 'utf8')).toBe('{"zip":"007","n":1.5}\n');
});

it('reads a download through a stream', async () => {
  const port = await portOf(http.createServer((_, response) => response.end('amount\n1.5\n2\n')));
  expect((await run('record-stream', `http://127.0.0.1:${port}/`)).stdout).toBe('3.5\n');
});

it('writes through a stream', () => {
  const packed = execFileSync(process.execPath, [`${BUILT}/format-stream.js`]);
  expect(String(gunzipSync(packed))).toBe('\ufeffname,age\r\nÅse,36\r\n');
});

it('adds a column', async () => {
  const path = make('prices.csv', 'item,2024,count,price\n"+a, b",007,02,1.50\n');
  await run('add-column', path);
  expect(fs.readFileSync(path, 'utf8')).toBe(
    'item,2024,count,price,total\r\n"+a, b",007,02,1.50,3\r\n',
  );
  const empty = make('empty.csv', 'count,price\n');
  await expect(run('add-column', empty)).rejects.toThrow('has no rows');
  expect(fs.readFileSync(empty, 'utf8')).toBe('count,price\n');
});

it('serves a download', async () => {
  const probe = net.createServer();
  const port = await portOf(probe);
  await once(probe.close(), 'close');
  await nextOutput(run('download', String(port)));
  const response = await fetch(`http://127.0.0.1:${port}/`);
  expect(await response.text()).toBe(
    `name,joined,note\r\n"Berg, Ann",2026-03-01T00:00:00.000Z,'=1+1\r\n`,
  );
});

it('reads a bank export', async () => {
  const text = 'Konto: 1, Giro\n\nBuchungstag;Empfänger;Betrag\n01.03.2026;Müller;-1.200,50 \x80\n';
  const { stdout } = await run('bank', make('bank.csv', Buffer.from(text, 'latin1')));
  expect(JSON.parse(stdout)).toEqual([
    { day: '2026-03-01T00:00:00.000Z', payee: 'Müller', amount: -1200.5 },
  ]);
});

it('ranks the paths of a gzipped log', async () => {
  const entry = (path) => `::1 - - [01/Jan/2026:00:00:00 +0000] "GET ${path} HTTP/1.1" 200 7\n`;
  const log = make('log.gz', gzipSync(`${entry('/a')}${entry('/b')}garbage\n${entry('/b')}`));
  expect(await run('access-log', log)).toEqual({
    stdout: '2 "/b"\n1 "/a"\n',
    stderr: expect.stringContaining('Line 3'),
  });
});

it('filters a CSV', async () => {
  await run('csv', make('in.csv', 'amount,city\n70,"Oslo, NO"\n5,Rome\n'), scratch('out.csv'));
  expect(fs.readFileSync(scratch('out.csv'), 'utf8')).toBe('city,amount\r\n"Oslo, NO",70\r\n');
});

it('filters a CSV in place, and keeps it after a bad row', async () => {
  const [good, bad] = ['', 'x,Bern\n'].map((end, i) =>
    make(`own${i}.csv`, `amount,city\n70,Oslo\n${end}`),
  );
  await run('csv', good, good);
  await expect(run('csv', bad, bad)).rejects.toThrow('Line 3');
  expect([good, bad].map((path) => fs.readFileSync(path, 'utf8'))).toEqual([
    'city,amount\r\nOslo,70\r\n',
    'amount,city\n70,Oslo\nx,Bern\n',
  ]);
});

it('filters JSON Lines', async () => {
  const running = run('json-lines');
  const slow = '{"msg":"done","req":{"url":"/a"},"responseTime":700.5}\n';
  running.child.stdin.end(
    `{"msg":"up"}\n{"msg":"done","responseTime":3}\n${slow.replace('{', '{"pid":1, ')}`,
  );
  expect((await running).stdout).toBe(slow);
});

it('talks to a server, and notices a cut reply or none', async () => {
  const replies = {
    '*2\r\n$3\r\nGET\r\n$2\r\né\r\n': '*3\r\n$4\r\na\r\nb\r\n$-1\r\n:7\r\n',
    '*1\r\n$3\r\nCUT\r\n': ':12',
  };
  const answer = (socket) =>
    socket.on('data', (data) => replies[data] && socket.end(replies[data]));
  const port = await portOf(net.createServer(answer));
  const [whole, cut, silent] = ['GET é', 'CUT', 'WAIT'].map((command) =>
    run('redis', port, command),
  );
  expect((await whole).stdout).toBe('["a\\r\\nb",null,7]\n');
  await expect(cut).rejects.toThrow('UNEXPECTED_END');
  await expect(silent).rejects.toThrow('timeout');
});

it('reads server-sent events', async () => {
  const server = http.createServer((_, response) => {
    for (const byte of Buffer.from(
      ': hello\n\ndata: €\r\ndata\r\n\r\nid: 2\rdata:b\r\rdata: unsent\n',
    ))
      response.write(Uint8Array.of(byte));
    response.end();
  });
  expect((await run('events', `http://127.0.0.1:${await portOf(server)}/`)).stdout).toBe(
    '"€\\n"\n"b"\n',
  );
});

it('saves the parts of an upload, and answers a bad one', async () => {
  const folder = fs.mkdtempSync(scratch('parts'));
  const url = `http://127.0.0.1:${Number(await nextOutput(run('multipart', folder)))}/`;
  const content = '\r\n--almost\r\n'.repeat(50_000);
  const body = new FormData();
  body.set('empty', '');
  body.set('file', new Blob([content], { type: 'a/b; at="1:2"' }));
  const response = await fetch(url, { method: 'POST', body });
  expect(await response.json()).toEqual({ 0: 'text/plain', 1: 'a/b; at="1:2"' });
  expect(['0', '1'].map((name) => fs.readFileSync(`${folder}/${name}`, 'utf8'))).toEqual([
    '',
    content,
  ]);
  expect((await fetch(url, { method: 'POST', body: 'x'.repeat(1e6) })).status).toBe(400);
});

it('answers each frame before the next is sent', async () => {
  const server = net.createServer({ allowHalfOpen: true });
  const running = run('frames', await portOf(server));
  const [socket] = await once(server, 'connection');
  socket.write(Buffer.from('010000026869', 'hex'));
  const [first] = await once(socket, 'data');
  const second = await buffer(socket.end(Buffer.from('04000000', 'hex')));
  expect([String(first), String(second)]).toEqual(['-1 2\n', '2 0\n']);
  await running;
});

it('follows a log, and resumes after a rotation', async () => {
  const [log, state] = [make('app.log', Buffer.from('old\xff\nha', 'latin1')), scratch('state')];
  const running = run('tail', log, state);
  expect(await nextOutput(running)).toBe('"old\ufffd"\n');
  fs.appendFileSync(log, 'lf\n');
  expect(await nextOutput(running)).toBe('"half"\n');
  await vi.waitFor(() => expect(JSON.parse(fs.readFileSync(state, 'utf8')).offset).toBe(10));
  running.child.kill();
  await once(running.child, 'exit');
  fs.writeFileSync(log, 'the first line of another file\n');
  expect(await nextOutput(run('tail', log, state))).toBe('"the first line of another file"\n');
});

// HAProxy 2.6 and Python 3.11 wrote their first lines. The others are made up, in the documented layouts.
it.each([
  [
    'alb',
    '503',
    [
      'h2 2027-01-02T10:00:00.186641Z app/a/50dc 192.0.2.1:2817 - -1 -1 -1 503 - 34 366 "GET https://example.org:443/ HTTP/2.0" "curl/8 (x)" - - - "Root=1-5" "-"',
      'http 2027-01-02T10:00:01.000000Z app/a/50dc 192.0.2.1:2817 10.0.0.1:80 0.000 0.001 0.000 503 503 34 366 "- - - " "-" - -',
    ],
  ],
  [
    's3',
    '200',
    [
      '79a5 photos [02/Jan/2027:10:00:38 +0000] 192.0.2.3 - 3E57 REST.GET.OBJECT a%20b.jpg "GET /a%20b.jpg HTTP/1.1" 200 - 113 113 7 6 "-" "S3Console/0.4 (x)" - s9l= SigV4',
      '79a5 photos [02/Jan/2027:10:00:39 +0000] - AmazonS3 3E58 S3.EXPIRE.OBJECT c.jpg "-" 200 - - 113 - - "-" "-" - s9l= -',
    ],
  ],
  [
    'haproxy',
    '200',
    [
      '<134>Jan  2 10:31:31 localhost haproxy[17851]: 127.0.0.1:60806 [02/Jan/2027:10:31:31.468] www api/a1 0/0/0/1/1 200 423 - - ---- 1/1/0/0/0 0/0 "GET /?a=1 HTTP/1.1"',
      '2027-01-02T10:31:32+00:00 lb haproxy[7]: ::1:60812 [02/Jan/2027:10:31:32.477] www~ api/<NOSRV> 0/-1/-1/-1/+3 200 +500 - - LR-- 1/1/0/0/0 0/0 {a b|c} "GET / HTTP/1.1"',
    ],
  ],
  [
    'python',
    'INFO',
    [
      String.raw`2027-01-02 10:31:32,082 INFO     db opened C:\data "x"`,
      '2027-01-02 10:31:33,000 INFO     db ',
    ],
  ],
  [
    'java',
    'WARN',
    [
      '2027-01-02 10:31:32,657 WARN  [main] shop.Cart - added 2 items',
      '2027-01-02 10:31:33,000 WARN  [pool 1] shop.Cart - a - b',
    ],
  ],
])('reads the log of %s', async (kind, key, lines) => {
  const { stdout, stderr } = await run(
    'log-patterns',
    kind,
    make(`${kind}.log`, `${lines.join('\n')}\n`),
  );
  expect([stdout, stderr]).toEqual([`2027-01-02T10:00:00Z ${key} 2\n`, '']);
});
