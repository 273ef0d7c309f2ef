// download.ts PORT serves a table as a download.
import { allColumns, writeRecords } from 'bytestring';
import { createServer } from 'node:http';

const people = [{ name: 'Berg, Ann', joined: new Date('2026-03-01'), note: '=1+1' }];
createServer((_, response) => {
  response.setHeader('Content-Type', 'text/csv; charset=utf-8');
  response.setHeader('Content-Disposition', 'attachment; filename="people.csv"');
  writeRecords(response, allColumns(), people).catch(console.error);
}).listen(Number(process.argv[2]), '127.0.0.1', () => console.log('Listening.'));
