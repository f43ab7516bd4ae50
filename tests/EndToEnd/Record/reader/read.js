// Reads a recording with both of the official readers, which test every checksum, and prints what each found.
import { readFileSync } from "node:fs";
import { McapIndexedReader, McapStreamReader } from "@mcap/core";

const bytes = readFileSync(process.argv[2]);

const stream = new McapStreamReader({ validateCrcs: true });
stream.append(bytes);
let streamed = 0;
for (let record; (record = stream.nextRecord()); ) {
  streamed += record.type === "Message" ? 1 : 0;
}

const indexed = await McapIndexedReader.Initialize({
  readable: {
    size: async () => BigInt(bytes.length),
    read: async (offset, size) => bytes.subarray(Number(offset), Number(offset + size)),
  },
});
const messages = [];
for await (const message of indexed.readMessages({ validateCrcs: true })) {
  messages.push(message);
}

const describe = (channel) => `${channel.topic} ${channel.messageEncoding} ${channel.metadata.get("format_version")}`;
console.log(JSON.stringify({
  channels: [...indexed.channelsById.values()].map(describe).join(", "),
  isComplete: stream.done(),
  counts: [streamed, messages.length, Number(indexed.statistics.messageCount)],
  firstSeconds: Number(messages[0].logTime) / 1e9,
  first: Buffer.from(messages[0].data).toString("hex"),
}));
