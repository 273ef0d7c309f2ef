// bank.ts FILE reads a German bank's export, with rows such as 01.03.2026;Müller;-1.200,50 €.
import { date, money, parseCsv, readFile, text } from 'bytestring/node';

const columns = { day: date('Buchungstag'), payee: text('Empfänger'), amount: money('Betrag') };
const bytes = await readFile(process.argv[2]!);
console.log(JSON.stringify(parseCsv(bytes, { columns, encoding: 'windows-1252' })));
