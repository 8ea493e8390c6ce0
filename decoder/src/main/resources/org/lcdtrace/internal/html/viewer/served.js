/** @import {Source} from 'viewer/types.js' */
import { count, el } from 'viewer/dom.js';

/**
 * @typedef {object} Status What the server is doing.
 * @property {number} result Counts the results, from 1. It is 0 before the first.
 * @property {?string} options Those that reproduce the result.
 * @property {?string} capture
 * @property {?string} work Null if there is none.
 * @property {number} share How much of the work is done, or -1 if that is not known.
 * @property {?string} refusal Why the last work gave no result.
 * @property {number} largestUpload
 * @property {Setting[]} settings
 *
 * @typedef {{name: string, help: string, value: string, usual: string[]}} Setting
 */

const POLL_MILLIS = 150;
const GONE = 410;
const NOT_FOUND = 404;
const STOPPED = "The server does not answer. Start 'lcdtrace view' again, and open its new address.";
const FIRST_SETTINGS = ['module', 'pins', 'symptom', 'upright', 'offset', 'colours', 'rotate'];

/** @type {Promise<Status> | undefined} */
let statusAtLoad;
/** @type {(error: unknown) => void} */
let complain = () => {};

/**
 * Rejects with the server's own message.
 * @param {string} path
 * @returns {Promise<unknown>}
 */
async function get(path) {
  const response = await fetch(path).catch(() => Promise.reject(new Error(STOPPED)));
  if (response.status === GONE) {
    location.reload();
    return new Promise(() => {});
  }
  if (response.status === NOT_FOUND) {
    return null;
  }
  return response.ok ? response.json() : Promise.reject(new Error(await response.text()));
}

/**
 * Unlike fetch, this tells how much has been sent.
 * @param {string} path
 * @param {File | URLSearchParams} body
 * @param {(share: number) => void} onProgress
 * @returns {Promise<Status>}
 */
function post(path, body, onProgress) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onload = () => (request.status < 300 ? resolve(JSON.parse(request.responseText)) : reject(new Error(request.responseText)));
    request.onerror = () => reject(new Error(`It could not be sent. Choose a file, not a folder, and check that 'lcdtrace view' still runs.`));
    request.open('POST', path);
    request.send(body);
  });
}

const status = () => /** @type {Promise<Status>} */ (get('status'));
const firstStatus = () => (statusAtLoad ??= status());

/** @param {string} key */
async function part(key) {
  const { result } = await firstStatus();
  return result === 0 ? null : get(`parts/${result}/${key}`);
}

/** @returns {Source} */
export function servedSource() {
  return {
    get(key) {
      const answer = part(key);
      answer.catch((error) => complain(error));
      return answer;
    },
  };
}

/** @param {Setting} setting */
function field({ name, help, value, usual }) {
  const input = el('input', { name, value, autocomplete: 'off', spellcheck: false });
  input.setAttribute('list', `usual-${name}`);
  const choices = el('datalist', { id: `usual-${name}` }, ...usual.map((one) => el('option', { value: one })));
  return el('label', {}, el('code', {}, `--${name}`), input, choices, el('small', { className: 'faint' }, help));
}

/** The capture, its options and the progress of the work on them. */
class SettingsDialog {
  #file = el('input', { type: 'file', id: 'settings-file' });
  #capture = el('b');
  #fields = el('div');
  #options = el('code', { id: 'settings-options' });
  #reproduce = el('p', { hidden: true }, 'The result on the page comes from: ', this.#options);
  #bar = el('progress', { 'aria-label': 'Progress' });
  #step = el('span', { role: 'status' });
  #work = el('p', { id: 'settings-work', hidden: true }, this.#bar, ' ', this.#step);
  #refusal = el('p', { id: 'settings-refusal', className: 'error', role: 'alert' });
  #apply = el('button', { id: 'settings-apply' }, 'Apply');
  #form = el('form');
  #busy = false;
  element = el('dialog', { 'aria-label': 'Capture and options' }, this.#form);

  constructor() {
    const clear = el('button', { type: 'button', onclick: () => this.#fields.querySelectorAll('input').forEach((input) => (input.value = '')) }, 'Clear all');
    const close = el('button', { type: 'button', onclick: () => this.element.close() }, 'Close');
    this.#form.append(
      el('label', {}, 'Capture', this.#file, el('small', { className: 'faint' }, this.#capture, ' Choose a file, or drop it on the page. The options below apply to it.')),
      this.#fields,
      el('footer', {}, this.#reproduce, this.#refusal, this.#work, el('p', {}, this.#apply, ' ', clear, ' ', close)),
    );
    this.#form.onsubmit = (event) => {
      event.preventDefault();
      this.#run(() => this.#sendOptions());
    };
    this.#file.onchange = () => {
      this.upload(this.#file.files?.[0]);
      this.#file.value = '';
    };
  }

  async start() {
    const first = await firstStatus();
    const leading = FIRST_SETTINGS.flatMap((name) => first.settings.filter((one) => one.name === name));
    const rest = first.settings.filter((one) => !leading.includes(one));
    this.#fields.append(...leading.map(field), el('details', { open: rest.some((one) => one.value) }, el('summary', {}, 'More options'), ...rest.map(field)));
    if (first.result === 0 || first.work) {
      this.#run(() => Promise.resolve(first));
    } else {
      this.#describe(first);
    }
    this.#reproduce.hidden = !first.options;
    this.#options.textContent = first.options;
  }

  show() {
    if (!this.element.open) {
      this.element.showModal();
    }
  }

  /** @param {unknown} error */
  refuse(error) {
    this.#refusal.textContent = error instanceof Error ? error.message : String(error);
    this.show();
  }

  /** @param {File | undefined} file */
  upload(file) {
    if (file) {
      this.#run(async () => {
        const { largestUpload } = await firstStatus();
        if (file.size > largestUpload) {
          throw new Error(`${file.name}: more than the ${count(largestUpload / 1e6)} MB that can be sent. Name the file instead: lcdtrace view FILE.`);
        }
        const query = new URLSearchParams([['name', file.name], ...this.#entries()]);
        return post(`capture?${query}`, file, (share) => this.#progress(`Sending ${file.name}`, share));
      });
    }
  }

  #entries() {
    return [...this.#fields.querySelectorAll('input')].map((input) => [input.name, input.value]);
  }

  #sendOptions() {
    return post('options', new URLSearchParams(this.#entries()), () => {});
  }

  /**
   * @param {string} step
   * @param {number} share
   */
  #progress(step, share) {
    this.#work.hidden = false;
    this.#step.textContent = step;
    if (share >= 0) {
      this.#bar.value = share;
    } else {
      this.#bar.removeAttribute('value');
    }
  }

  /** @param {Status} now */
  #describe(now) {
    this.#capture.textContent = now.capture && `Now ${now.capture}.`;
    this.#refusal.textContent = now.refusal;
  }

  /**
   * Follows a piece of work to its end, and reloads the page if that is a new result.
   * @param {() => Promise<Status>} begin
   */
  async #run(begin) {
    this.show();
    if (this.#busy) {
      return;
    }
    this.#busy = this.#apply.disabled = true;
    this.#refusal.textContent = '';
    try {
      let now = await begin();
      for (; now.work; now = await status()) {
        this.#progress(now.work, now.share);
        await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
      }
      this.#describe(now);
      if (!now.refusal && now.result !== (await firstStatus()).result) {
        location.reload();
      }
    } catch (error) {
      this.refuse(error);
    } finally {
      this.#busy = this.#apply.disabled = false;
      this.#work.hidden = true;
    }
  }
}

/** @param {HTMLElement} element */
export function mountSettings(element) {
  const dialog = new SettingsDialog();
  complain = (error) => dialog.refuse(error);
  element.append(el('button', { id: 'settings-open', onclick: () => dialog.show() }, 'Capture and options…'), dialog.element);
  // The panels' shortcuts must not act on what is typed here.
  dialog.element.addEventListener('keydown', (event) => event.stopPropagation());
  document.addEventListener('dragover', (event) => event.preventDefault());
  document.addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (file) {
      event.preventDefault();
      dialog.upload(file);
    }
  });
  dialog.start().catch(complain);
}
