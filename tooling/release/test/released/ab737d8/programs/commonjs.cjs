// A CommonJS program that summarizes a file, and lists the plugin's rules.
const plugin = require('@bytestring/eslint-plugin');
const { double, file, recordsSync, text } = require('@bytestring/prelude/node');
const { groupsOf } = require('@bytestring/records');
const { summarizeFile } = require('@bytestring/records/node');

for (const rule of ['no-truncated-literals', 'valid-constants'])
  console.log(rule, typeof plugin.rules[rule].create);

for (const order of recordsSync(file('more-orders.csv'), { city: text(), amount: double() }))
  console.log(JSON.stringify(order));

summarizeFile('orders.csv', { by: 'city', value: 'amount' }).then((summary) => {
  for (const group of groupsOf(summary)) console.log(JSON.stringify(group));
});
