import { workerOf } from '../support/browser.ts';
import { folderWith } from '../support/cli.ts';
import { corpusPages, spread } from '../support/corpus.ts';
import { openBrowser } from './browser.ts';
import { interleave, pause, printRatio } from './figures.ts';

const emptyExtension = ({ width, height }) =>
  folderWith({
    'manifest.json': JSON.stringify({
      manifest_version: 3,
      name: 'Empty',
      version: '1',
      action: { default_popup: 'popup.html' },
    }),
    'popup.html': `<!doctype html><body style="margin: 0; width: ${width}px; height: ${height}px">.<script src="popup.js"></script>`,
    'popup.js': "requestAnimationFrame(() => setTimeout(() => performance.mark('report-painted')));",
  });

async function clickToPaint(extension) {
  const { targetInfos } = await extension.session.send('Target.getTargets', { filter: [{ type: 'tab' }] });
  const { targetId } = targetInfos.find(({ url }) => url.startsWith('http'));
  await pause(250);
  const clicked = Date.now();
  await extension.session.send('Extensions.triggerAction', { id: extension.id, targetId });
  // Attaching any sooner would slow the popup down.
  await pause(900);
  const popup = await extension.attachTo('popup.html');
  const painted = await popup.evaluate(async () => {
    while (performance.getEntriesByName('report-painted').length === 0)
      await new Promise((resume) => setTimeout(resume, 50));
    return {
      time: performance.timeOrigin + performance.getEntriesByName('report-painted')[0].startTime,
      width: innerWidth,
      height: innerHeight,
    };
  });
  await extension.closePopup();
  return { ...painted, time: painted.time - clicked };
}

export default async function () {
  await using browser = await openBrowser();
  const { extension, tab, show } = browser;
  const pages = spread(corpusPages, Number(process.env.PAGES ?? 30));
  await workerOf(extension);
  await show(pages[0]);
  using folder = emptyExtension(await clickToPaint(extension));
  const { id } = await extension.session.send('Extensions.loadUnpacked', { path: folder.path });
  const workers = await extension.context.newCDPSession(tab);
  await workers.send('ServiceWorker.enable');

  const side = (subject, prepare) => async (page) => {
    await prepare?.();
    await show(page);
    return (await clickToPaint(subject)).time;
  };
  const { empty, awake, asleep } = await interleave(pages, {
    empty: side(Object.create(extension, { id: { value: id } })),
    asleep: side(extension, () => workers.send('ServiceWorker.stopAllWorkers')),
    awake: side(extension, () => workers.send('ServiceWorker.startWorker', { scopeURL: extension.url('') })),
  });
  printRatio('Worker awake, to an empty popup', awake, empty);
  printRatio('Worker asleep, to an empty popup', asleep, empty);
}
