import { readFileSync } from 'node:fs';
import { validate } from './adobe.ts';

const [vocabularyFile, ...files] = process.argv.slice(2);
const vocabulary = JSON.parse(readFileSync(vocabularyFile, 'utf8'));
for (const file of files) console.log(JSON.stringify(await validate(readFileSync(file, 'utf8'), vocabulary)));
