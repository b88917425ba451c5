/**
 * What the server sends, as its records in Catalog, Review and Wire define it. Lengths are in µm, and y runs down.
 *
 * @typedef {string | Tree[] | Branch} Tree A YAML value as it was typed.
 * @typedef {{[key: string]: Tree}} Branch
 * @typedef {{x: number, y: number}} Point
 * @typedef {{minX: number, minY: number, maxX: number, maxY: number}} Bounds
 *
 * @typedef {object} Field A parameter's declaration.
 * @property {string} key
 * @property {"NUMBER" | "WHOLE" | "QUANTITY" | "FLAG" | "CHOICE" | "TEXT" | "FILE" | "YAML"} input
 * @property {string} description
 * @property {string} unit
 * @property {string} fallback
 * @property {boolean} required
 * @property {number | null} min
 * @property {number | null} max
 * @property {string[]} choices
 *
 * @typedef {{name: string, description: string, fields: Field[]}} Entry A plugin, or a section of the scenario.
 * @typedef {{patterns: Entry[], terms: Entry[], updates: Entry[], gels: Entry[], sections: Entry[]}} Catalog
 *
 * @typedef {{line: number, path: string, message: string}} Problem
 * @typedef {{name: string, tree: Branch, numbers: Record<string, number>}} Variant
 * @typedef {{text: string, tree: Branch, variants: Variant[], problems: Problem[], warnings: string[], notes: string[]}} Review
 * @typedef {{path: string[], value: string | null}} Change The value is YAML; null removes the key.
 *
 * @typedef {{id: number, name: string, view: Bounds, pattern: number[][]}} Substrate Outlines are lists x, y, x, y…
 * @typedef {{start: Point, end: Point, halfAngle: number}} Arc
 * @typedef {{mean: number, error: number | null}} Estimate
 * @typedef {{status: string, area: Estimate, radius: Estimate | null, force: Estimate | null, warnings: string[]}} Outcome
 * @typedef {object} Snapshot
 * @property {number} sweep
 * @property {string} stage
 * @property {boolean} retuned
 * @property {number} area
 * @property {number[][]} contours
 * @property {Arc[]} arcs
 * @property {Outcome | null} outcome
 * @property {Record<string, number | null>} numbers the row that the series would have now
 * @property {string[]} measures the keys of the scenario's own among them
 * @property {boolean} dependsOnTime
 * @property {boolean} gelChanged whether the series was recorded for another gel, or for none
 * @property {Crawling | null} crawling
 *
 * @typedef {{pattern: number[][] | null, shades: number[][][], ownFrame: boolean, meanShape: number[][], speed: Estimate | null}} Crawling
 *
 * @typedef {{type: "opened", session: string, catalog: Catalog, text: string, files: string[], uploadLimit: number}} Opened
 * @typedef {{type: "cells", cells: Substrate[]}} Cells
 * @typedef {{type: "frame", id: number, snapshot: Snapshot}} Frame
 * @typedef {{type: "failed", id: number, message: string}} Failed
 * @typedef {Opened | Cells | Frame | Failed} ServerEvent
 *
 * @typedef {{grid: {x0: number, y0: number, spacing: number, columns: number, rows: number}, x: number[], y: number[]}} Samples
 */
export {};
