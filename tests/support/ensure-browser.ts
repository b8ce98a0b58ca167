export { ensureBrowser as default } from '../../scripts/browser/find.ts';
