import { workerOf } from '../support/browser.ts';
import { folderWith } from '../support/cli.ts';
import { corpusPages, spread } from '../support/corpus.ts';
import { openBrowser } from './browser.ts';
import { interleave, pause, printRatio } from './figures.ts';

/** It has a worker, since a click costs a new process unless one is running. */
const emptyExtension = ({ width, height }) =>
  folderWith({
    'manifest.json': JSON.stringify({
      manifest_version: 3,
      name: 'Empty',
      version: '1',
      action: { default_popup: 'popup.html' },
      background: { service_worker: 'worker.js' },
    }),
    'worker.js': '',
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
  const states = new Map();
  workers.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
    for (const { scriptURL, runningStatus } of versions) states.set(new URL(scriptURL).host, runningStatus);
  });
  await workers.send('ServiceWorker.enable');

  const empty = Object.create(extension, { id: { value: id } });
  const side = (subject, isAwake) => async (page) => {
    // A navigation wakes our worker, and one that is stopped with an event unanswered starts again.
    await show(page);
    await pause(700);
    await workers.send('ServiceWorker.stopAllWorkers');
    if (isAwake) await workers.send('ServiceWorker.startWorker', { scopeURL: subject.url('') });
    await pause(400);
    if ((states.get(new URL(subject.url('')).host) === 'running') !== isAwake)
      throw new Error(`The worker is not ${isAwake ? 'awake' : 'asleep'}.`);
    return (await clickToPaint(subject)).time;
  };
  const times = await interleave(pages, {
    emptyAsleep: side(empty, false),
    asleep: side(extension, false),
    emptyAwake: side(empty, true),
    awake: side(extension, true),
  });
  printRatio('Asleep, to an empty popup', times.asleep, times.emptyAsleep);
  printRatio('Awake, to an empty popup', times.awake, times.emptyAwake);
}
