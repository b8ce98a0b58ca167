import { buildSizes } from '../support/sizes.ts';
import { print } from './figures.ts';

export default function () {
  for (const [part, bytes] of Object.entries(buildSizes())) print(part, `${(bytes / 1000).toFixed(1)} kB`);
}
