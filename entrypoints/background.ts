import { defineBackground } from 'wxt/utils/define-background';
import { clearBadgeOnNavigation } from '../lib/extension/badge.ts';
import { keepSettingsFromPages } from '../lib/extension/storage/settings.ts';
import { answerRequests } from '../lib/extension/worker.ts';

export default defineBackground(() => {
  answerRequests();
  keepSettingsFromPages();
  clearBadgeOnNavigation();
});
