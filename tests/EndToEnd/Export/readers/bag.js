// Decodes a ROS 2 bag with Foxglove's libraries, by the schemas in the file, and prints its topics and messages.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import rosmsg from "@foxglove/rosmsg";
import common from "@foxglove/rosmsg-msgs-common";
import { MessageReader, MessageWriter } from "@foxglove/rosmsg2-serialization";
import { McapIndexedReader, McapStreamReader } from "@mcap/core";
import { decompress } from "fzstd";

const bytes = readFileSync(process.argv[2]);
const decompressHandlers = { zstd: (packed, size) => decompress(packed, new Uint8Array(Number(size))) };
const bag = await McapIndexedReader.Initialize({
  decompressHandlers,
  readable: {
    size: async () => BigInt(bytes.length),
    read: async (offset, size) => bytes.subarray(Number(offset), Number(offset + size)),
  },
});
assert.equal(bag.header.profile, "ros2");

// ROS itself ignores a bag's schemas and decodes with the types that it has installed, so those must be the same.
const shape = (type) => type.definitions.filter((field) => !field.isConstant).map((field) =>
  `${field.type.replace(/^builtin_interfaces\/(\w+)$/, (_, name) => name.toLowerCase())}${field.isArray ? "[]" : ""}`
  + ` ${field.name}`);
const topics = {}, codecs = new Map();
for (const channel of bag.channelsById.values()) {
  const schema = bag.schemasById.get(channel.schemaId);
  assert.deepEqual([channel.messageEncoding, schema.encoding], ["cdr", "ros2msg"]);
  assert.match(channel.topic, /^(\/[A-Za-z](_?[A-Za-z0-9])*)+$/);
  assert.ok(!(channel.topic in topics));
  const types = rosmsg.parse(new TextDecoder().decode(schema.data), { ros2: true });
  for (const release of [common.ros2humble, common.ros2jazzy]) {
    for (const type of types) {
      assert.deepEqual(shape(type), shape(release[type.name ?? schema.name.replace("/msg/", "/")]));
    }
  }
  codecs.set(channel.id, { topic: channel.topic, reader: new MessageReader(types), writer: new MessageWriter(types) });
  topics[channel.topic] = { type: schema.name, qos: channel.metadata.get("offered_qos_profiles"), messages: [] };
}

const array = ({ x, y, z, w }) => (w === undefined ? [x, y, z] : [x, y, z, w]);
const nanoseconds = ({ stamp }) => BigInt(stamp.sec) * 1_000_000_000n + BigInt(stamp.nanosec ?? stamp.nsec);

function pointsOf({ data, width, height, fields, point_step: step }) {
  assert.equal(data.length, width * height * step);
  const view = new DataView(data.buffer, data.byteOffset);
  const getters = { 6: "getUint32", 7: "getFloat32" };
  return Array.from({ length: width }, (_, i) => Object.fromEntries(
    fields.map(({ name, offset, datatype }) => [name, view[getters[datatype]](i * step + offset, true)])));
}

// Every type of message as a list of things, each with a header.
function itemsOf(message) {
  const { header, pose, wrench } = message;
  return message.transforms?.map(({ header, child_frame_id: name, transform }) =>
    ({ header, name, vector: array(transform.translation), other: array(transform.rotation) }))
    ?? message.markers?.map(({ header, ns: name, pose, type, action, scale, color }) =>
      ({ header, name, vector: array(pose.position), other: [action, type, scale.x, color.a] }))
    ?? (pose && [{ header, vector: array(pose.position), other: array(pose.orientation) }])
    ?? (wrench && [{ header, vector: array(wrench.force), other: array(wrench.torque) }])
    ?? pointsOf(message).map((point) => ({ header, vector: array(point), other: [point.id] }));
}

const stream = new McapStreamReader({ decompressHandlers, validateCrcs: true });
stream.append(bytes);
let count = 0n, latest = 0n;
for (let record; (record = stream.nextRecord()); ) {
  if (record.type !== "Message") {
    continue;
  }
  assert.ok(record.logTime >= latest, "messages are in order of time");
  [count, latest] = [count + 1n, record.logTime];
  const { topic, reader, writer } = codecs.get(record.channelId);
  const message = reader.readMessage(record.data);
  assert.deepEqual(Buffer.from(writer.writeMessage(message)), Buffer.from(record.data));
  const items = itemsOf(message).map(({ header, ...rest }) => {
    assert.equal(nanoseconds(header), record.logTime);
    return { frame: header.frame_id, ...rest };
  });
  topics[topic].messages.push({ stamp: `${record.logTime}`, items });
}
assert.equal(count, bag.statistics.messageCount);
console.log(JSON.stringify(topics));
