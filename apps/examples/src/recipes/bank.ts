// bank.ts FILE reads a German bank's export, with rows such as 01.03.2026;Müller;-1.200,50 €.
import { date, money, parseCsv, readFile, text } from '@bytestring/prelude/node';

const columns = {
  day: date('Buchungstag', { format: 'dd.MM.yyyy' }),
  payee: text('Empfänger'),
  amount: money('Betrag'),
};
const dialect = { encoding: 'windows-1252', skipLines: 2, decimal: ',' } as const;
console.log(JSON.stringify(parseCsv(await readFile(process.argv[2]!), { columns, ...dialect })));
