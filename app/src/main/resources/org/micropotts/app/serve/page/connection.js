/** @import {Change, Review, Samples, ServerEvent} from "./types.js" */

const GONE = "The connection to micropotts has ended. Start it again, and open the address that it prints.";

/** This tab's session on the server. The address of this script holds the token, and so does each request. */
export class Connection {
  #session = "";
  /** The number of requests that the user is waiting for. */
  #awaited = 0;
  #showBusy;

  /** @param {(busy: boolean) => void} showBusy */
  constructor(showBusy) {
    this.#showBusy = showBusy;
  }

  /**
   * Opens the session and passes on its events. The session ends with this stream, which ends with the tab.
   * @param {(event: ServerEvent) => void} listener
   * @returns {Promise<never>}
   */
  async listen(listener) {
    const response = await this.#post("session", {});
    if (!response.body) throw new Error(GONE);
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let pending = "";
    for (;;) {
      const { value } = await reader.read().catch(() => ({ value: undefined }));
      if (value === undefined) throw new Error(GONE);
      const lines = (pending + value).split("\n");
      pending = lines.pop() ?? "";
      for (const line of lines.filter(Boolean)) {
        /** @type {ServerEvent} */
        const event = JSON.parse(line);
        if (event.type === "opened") this.#session = event.session;
        listener(event);
      }
    }
  }

  /**
   * Changes the text and checks it. If it is sound, the cells follow it.
   * @param {string} text
   * @param {Change[]} changes
   * @returns {Promise<Review>}
   */
  async apply(text, changes) {
    return (await this.#postAndWait("scenario", {}, JSON.stringify({ text, changes }))).json();
  }

  /** @param {"pause" | "resume" | "step" | "restart"} action */
  async control(action) {
    await this.#post(action, {});
  }

  /** @param {string} pace */
  async setPace(pace) {
    await this.#post("pace", { pace });
  }

  /** @param {File} file */
  async upload(file) {
    await this.#postAndWait("upload", { name: file.name }, file);
  }

  /**
   * @param {number} cell
   * @param {string} kind
   * @returns {Promise<Samples | null>} null if the cell is gone or has been replaced
   */
  async field(cell, kind) {
    return (await this.#post("field", { cell: String(cell), kind })).json();
  }

  /**
   * @param {number} cell
   * @param {string} name
   */
  async download(cell, name) {
    return (await this.#postAndWait("download", { cell: String(cell), name })).blob();
  }

  /**
   * @param {string} route
   * @param {Record<string, string>} query
   * @param {string | File} [body]
   */
  async #postAndWait(route, query, body) {
    this.#showBusy(++this.#awaited > 0);
    try {
      return await this.#post(route, query, body);
    } finally {
      this.#showBusy(--this.#awaited > 0);
    }
  }

  /**
   * @param {string} route
   * @param {Record<string, string>} query
   * @param {string | File} [body]
   */
  async #post(route, query, body) {
    const address = new URL(
      `api/${route}?${new URLSearchParams({ session: this.#session, ...query })}`,
      import.meta.url,
    );
    const response = await fetch(address, { method: "POST", body: body ?? null }).catch(() => undefined);
    if (!response) throw new Error(GONE);
    if (!response.ok) throw new Error(await response.text());
    return response;
  }
}
