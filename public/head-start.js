// Wakes the worker and has it read the page while the popup's own code still loads. TabWatcher takes the answer.
globalThis.headStart = globalThis.chrome.runtime
  .sendMessage({ type: 'inspect-tab', acceptsPartial: false })
  .catch(() => undefined);
