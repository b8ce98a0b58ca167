import { defineBackground } from 'wxt/utils/define-background';
import { clearBadgeOnNavigation } from '../lib/extension/background/badge.ts';
import { loadEngineWhenIdle } from '../lib/extension/background/inspect-tab.ts';
import { answerRequests } from '../lib/extension/background/listen.ts';
import { receivePicks } from '../lib/extension/background/receive-picks.ts';
import { keepWatching } from '../lib/extension/background/watching.ts';
import { welcomeOnInstall } from '../lib/extension/background/welcome.ts';
import { hasAccessTo } from '../lib/extension/shared/access.ts';
import { browserFetch } from '../lib/extension/shared/browser-fetch.ts';
import { keepSettingsFromPages } from '../lib/extension/storage/settings.ts';

export default defineBackground(() => {
  answerRequests();
  loadEngineWhenIdle();
  receivePicks();
  void keepSettingsFromPages();
  clearBadgeOnNavigation();
  welcomeOnInstall();
  keepWatching({ fetch: browserFetch(), hasAccess: hasAccessTo });
});
