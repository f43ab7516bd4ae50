// Reads a TRC or MOT file by the rules of OpenSim's own readers, and prints its header, times and vectors.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const lines = readFileSync(process.argv[2], "utf8").split("\n");
assert.equal(lines.pop(), "");
const words = (line) => line.split("\t").filter((word) => word !== "");

function rowsOf(text, count, width, pattern) {
  const rows = text.map((line) => line.split("\t"));
  assert.equal(rows.length, Number(count));
  for (const row of rows) {
    assert.equal(row.length, width);
    row.forEach((cell) => assert.match(cell, pattern));
  }
  return rows.map((row) => row.map(Number));
}

function trc() {
  assert.deepEqual(words(lines[0]).slice(0, 3), ["PathFileType", "4", "(X/Y/Z)"]);
  const keys = words(lines[1]), values = words(lines[2]), [frame, time, ...names] = words(lines[3]);
  assert.equal(keys.join(" "),
    "DataRate CameraRate NumFrames NumMarkers Units OrigDataRate OrigDataStartFrame OrigNumFrames");
  assert.equal(values.length, keys.length);
  const header = Object.fromEntries(keys.map((key, i) => [key, values[i]]));
  assert.deepEqual([frame, time, new Set(names).size], ["Frame#", "Time", Number(header.NumMarkers)]);
  assert.deepEqual(words(lines[4]), names.flatMap((_, i) => [..."XYZ"].map((axis) => `${axis}${i + 1}`)));
  assert.equal(lines[5], "");
  const rows = rowsOf(lines.slice(6), header.NumFrames, 2 + 3 * names.length, /^(-?[\d.]+|NaN)$/);
  rows.forEach(([number, seconds]) => assert.equal(number - 1, Math.round(seconds * header.DataRate)));
  const vectors = names.map((name, i) => [name, rows.map((row) => row.slice(2 + 3 * i, 5 + 3 * i))]);
  return { header, times: rows.map((row) => row[1]), vectors: Object.fromEntries(vectors) };
}

// One NaN would spoil a whole column's spline. A load is the three columns whose names start with its identifier.
function mot() {
  const end = lines.indexOf("endheader"), labels = lines[end + 1].split("\t");
  const header = Object.fromEntries(lines.slice(0, end).map((line) => line.split("=")).filter((pair) => pair[1]));
  assert.deepEqual([labels[0], new Set(labels).size], ["time", Number(header.nColumns)]);
  const rows = rowsOf(lines.slice(end + 2), header.nRows, labels.length, /^-?[\d.]+$/);
  const vectors = labels.filter((label) => label.endsWith("x")).map((label) => {
    const identifier = label.slice(0, -1), first = labels.indexOf(label);
    assert.deepEqual(labels.filter((each) => each.startsWith(identifier)), [..."xyz"].map((axis) => identifier + axis));
    return [identifier, rows.map((row) => row.slice(first, first + 3))];
  });
  return { header, times: rows.map((row) => row[0]), vectors: Object.fromEntries(vectors) };
}

const table = process.argv[2].endsWith(".trc") ? trc() : mot();
table.times.slice(1).forEach((time, i) => assert.ok(time > table.times[i]));
console.log(JSON.stringify(table, (_, value) => (Number.isNaN(value) ? "NaN" : value)));
