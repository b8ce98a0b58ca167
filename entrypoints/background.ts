import { defineBackground } from 'wxt/utils/define-background';
import { clearBadgeOnNavigation } from '../lib/extension/badge.ts';
import { answerRequests } from '../lib/extension/worker.ts';

export default defineBackground(() => {
  answerRequests();
  clearBadgeOnNavigation();
});
