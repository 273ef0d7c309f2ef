// strings.ts turns a CSV string into objects, and some of them back into a string.
import { formatCsv, parseCsv } from 'bytestring';

const people = parseCsv('name,city\n"Berg, Ann",Oslo\nBo,Lagos\n');
console.log(formatCsv(people.filter(({ city }) => city === 'Oslo')));
