/** @import {Summary} from 'viewer/types.js' */
import { mountCause, mountFacts, mountProblems } from 'viewer/cause.js';
import { byId, el } from 'viewer/dom.js';
import { mountList } from 'viewer/list.js';
import { Model } from 'viewer/model.js';
import { offlineSource } from 'viewer/offline.js';
import { mountPicture } from 'viewer/picture.js';
import { mountRegisters } from 'viewer/registers.js';
import { mountSettings, servedSource } from 'viewer/served.js';
import { mountTabs } from 'viewer/tabs.js';
import { mountTimeline } from 'viewer/timeline.js';
import { mountTiming } from 'viewer/timing.js';

const parts = document.getElementById('parts');
const source = parts ? offlineSource(parts.textContent ?? '') : servedSource();
if (!parts) {
  mountSettings(byId('settings'));
}

const summary = /** @type {?Summary} */ (await source.get('summary'));
if (summary) {
  const model = new Model(source, summary);
  const tabs = mountTabs(byId('details'), ['Faults', 'Registers', 'Timing', 'Capture']);
  mountCause(model, () => tabs.show('Faults'));
  mountProblems(tabs.panel('Faults'), model);
  mountRegisters(tabs.panel('Registers'), model);
  mountTiming(tabs.panel('Timing'), model);
  mountFacts(tabs.panel('Capture'), model);
  tabs.show(summary.problems.length > 0 ? 'Faults' : 'Registers');
  mountList(byId('list'), model);
  mountPicture(byId('picture'), model);
  mountTimeline(byId('timeline'), model);
} else {
  document.querySelector('main')?.replaceWith(el('p', { className: 'faint' }, 'Drop a capture on this page to open it.'));
}
document.body.dataset.ready = 'true';
