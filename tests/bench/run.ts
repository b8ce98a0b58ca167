// npm run bench [part...]. Each part measures both sides in one run and prints medians and ratios.

const PARTS = ['sizes', 'popup', 'analysis', 'main-thread', 'command', 'parser', 'scaling', 'audit', 'watch'];
const asked = process.argv.slice(2);
const unknown = asked.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`There is no part “${unknown}”. Choose from ${PARTS.join(', ')}.`);

for (const part of asked.length > 0 ? asked : PARTS) {
  console.log(`\n${part}`);
  await (await import(`./${part}.ts`)).default();
}
