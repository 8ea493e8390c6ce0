/** @import {Source} from 'viewer/types.js' */

/**
 * The parts that a report holds, each gzipped and in Base64.
 * @param {string} json
 * @returns {Source}
 */
export function offlineSource(json) {
  /** @type {Record<string, string>} */
  const parts = JSON.parse(json);
  return {
    async get(key) {
      if (!Object.hasOwn(parts, key)) {
        return null;
      }
      const bytes = Uint8Array.from(atob(parts[key]), (character) => character.charCodeAt(0));
      return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
    },
  };
}
