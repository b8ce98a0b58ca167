import type { Picked } from '../../form/picked-schema.ts';
import { clip, count } from '../../util/words.ts';
import { PICKER_KEYS, type PickReply, type PickRequest } from '../shared/picker-commands.ts';
import { Overlay } from './overlay.ts';
import { take } from './take.ts';
import { elementsAt, isFrame, narrower, neighbour, scrollerOf, targetAmong, wider } from './targets.ts';

const SWALLOWED =
  `pointerdown pointerup pointermove pointerover pointerout mousedown mouseup mousemove mouseover mouseout
  click dblclick auxclick contextmenu keydown keyup keypress wheel touchstart touchend`.split(/\s+/);
/** Cancelling these would stop a touch from scrolling or clicking. */
const LEFT_TO_BROWSER = /^(?:touch|pointer)/;
const HINT = 'Click or Enter takes it · ↑ ↓ move · ← → take more or less · Esc cancels';
const FRAME_HINT = 'Point elsewhere, or press Esc and type the value.';
/** The second half of a double click, or a key's release, must not land on the page. */
const QUIET_TIME = 400;
const MESSAGE_TIME = 8000;
const LINE_HEIGHT = 40;

function summaryOf(picked: readonly Picked[], { isList }: PickRequest): string {
  const shown = clip(picked.map(({ url, text }) => url ?? text).join(' · '), 140);
  return isList ? `${count(picked.length, 'entry', 'entries')}: ${shown}` : shown;
}

/** One pick, from the first highlight to the last message. */
export class Picker {
  private readonly request: PickRequest;
  private readonly deliver: (picked: Picked[]) => Promise<PickReply>;
  private readonly overlay: Overlay;
  private readonly listening = new AbortController();
  private target: Element | undefined;
  /** What the pointer was last over, so that a small movement does not undo the keys' choice. */
  private hovered: readonly Element[] = [];
  private narrowerTargets: Element[] = [];
  private isOver = false;
  private lastPress = 0;

  constructor(request: PickRequest, deliver: (picked: Picked[]) => Promise<PickReply>) {
    this.request = request;
    this.deliver = deliver;
    const options = { capture: true, passive: false, signal: this.listening.signal };
    const onEvent = (event: Event): void => this.handle(event);
    this.overlay = new Overlay(`Schemascope: pick ${request.label}. ${HINT}`, (surface) => {
      for (const type of SWALLOWED) surface.addEventListener(type, onEvent, options);
    });
    addEventListener('scroll', () => this.overlay.outline(this.target), options);
    addEventListener('pagehide', ({ isTrusted }) => isTrusted && this.remove(), options);
    this.show(undefined);
  }

  private handle(event: Event): void {
    if (!event.isTrusted) return;
    // A page that has taken the overlay away must not be left without its events.
    if (!this.overlay.host.isConnected) {
      this.remove();
      return;
    }
    const { type, key, repeat, shiftKey, ctrlKey, metaKey, clientX, clientY, button } =
      event as KeyboardEvent & MouseEvent;
    const pressed = key === 'Tab' ? (shiftKey ? 'ArrowUp' : 'ArrowDown') : key;
    event.stopImmediatePropagation();
    const isBrowsers = type.startsWith('key') ? !PICKER_KEYS.includes(pressed) : LEFT_TO_BROWSER.test(type);
    if (!isBrowsers && !(type === 'wheel' && (ctrlKey || metaKey))) event.preventDefault();
    if (type === 'keydown' || type === 'pointerdown') this.lastPress = performance.now();
    if (this.isOver) return;
    if (type === 'keydown' && !(repeat && key === 'Enter')) this.press(pressed);
    if (type === 'wheel' && event.defaultPrevented) this.scroll(event as WheelEvent);
    if (type === 'pointermove' || type === 'pointerdown' || type === 'wheel') this.hover(clientX, clientY);
    if (type === 'click' && button === 0) this.press('Enter');
  }

  private scroll({ clientX, clientY, deltaX, deltaY, deltaMode }: WheelEvent): void {
    const unit = [1, LINE_HEIGHT, innerHeight][deltaMode] ?? 1;
    const [under] = elementsAt(clientX, clientY, this.overlay.host);
    scrollerOf(under, deltaX, deltaY).scrollBy({
      left: deltaX * unit,
      top: deltaY * unit,
      behavior: 'instant',
    });
  }

  private hover(x: number, y: number): void {
    const stack = elementsAt(x, y, this.overlay.host);
    const isSame =
      stack.length === this.hovered.length && stack.every((each, level) => each === this.hovered[level]);
    // Images that take no pointer events are not in the stack.
    if (isSame && this.request.kind !== 'image') return;
    this.hovered = stack;
    this.narrowerTargets = [];
    const isOverFrame = isFrame(stack[0]);
    this.show(isOverFrame ? undefined : targetAmong(stack, x, y, this.request));
    if (isOverFrame) this.overlay.say('Nothing in a frame can be picked.', FRAME_HINT);
  }

  private show(target: Element | undefined): void {
    const { label } = this.request;
    this.target = target;
    this.overlay.outline(target);
    this.overlay.say(
      target
        ? `${label}: ${summaryOf(take(target, this.request), this.request)}`
        : `Point at the page to pick: ${label}`,
      HINT,
    );
  }

  press(key: string): void {
    if (this.isOver) return;
    const { target, request } = this;
    const picked = key === 'Enter' && target ? take(target, request) : [];
    if (key === 'Escape' || picked.length > 0) void this.finish(picked);
    let next: Element | undefined;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      next = neighbour(target, key === 'ArrowDown' ? 1 : -1, request);
      this.narrowerTargets = [];
    } else if (key === 'ArrowLeft' && target) {
      next = wider(target, request);
      if (next) this.narrowerTargets.push(target);
    } else if (key === 'ArrowRight' && target) next = this.narrowerTargets.pop() ?? narrower(target, request);
    next?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    if (next) this.show(next);
  }

  private async finish(picked: Picked[]): Promise<void> {
    this.isOver = true;
    const outcome = picked.length > 0 ? `Taken for ${this.request.label}.` : 'Cancelled.';
    this.overlay.say(outcome, '');
    // A click or a change of focus would close a popup that had already opened.
    await this.releaseWhenQuiet();
    const reply = await this.deliver(picked);
    if (reply === 'shown' || (reply === 'unwanted' && picked.length === 0)) return this.remove();
    this.overlay.say(
      reply === 'closed' ? outcome : 'The value could not be handed to the form.',
      'Click the Schemascope icon in the toolbar to go back to the form.',
    );
    setTimeout(() => this.remove(), MESSAGE_TIME);
  }

  private async releaseWhenQuiet(): Promise<void> {
    do await new Promise((resolve) => setTimeout(resolve, 50));
    while (performance.now() - this.lastPress < QUIET_TIME);
    this.listening.abort();
    this.overlay.outline(undefined);
    this.overlay.release();
  }

  remove(): void {
    this.isOver = true;
    this.listening.abort();
    this.overlay.remove();
  }
}
