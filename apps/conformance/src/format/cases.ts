import type { FormatTag } from "@gil-ts/core";
import { type Case, casesOf } from "../case.js";
import { damageChecks } from "./damage.js";
import { declarationChecks } from "./declaration.js";
import { extraChannelChecks } from "./extra-channels.js";
import { metadataChecks } from "./metadata.js";
import { pageChecks } from "./pages.js";
import { readingChecks } from "./reading.js";
import { roundTripChecks, viewChecks } from "./round-trip.js";
import { sequenceChecks } from "./sequence.js";
import { authorOf, type FormatOptions, sampleFiles } from "./subject.js";
import { writingChecks } from "./writing.js";

/** The checks that follow from what a format tag declares. */
export function formatCases(tag: FormatTag, options: FormatOptions = {}): Case[] {
  const { read, write } = tag;
  const forEachFile = sampleFiles(tag, options);
  const [author, other] = [authorOf(tag, options), authorOf(options.writer)];
  const reader = read ? tag : options.reader;
  const settings = Object.entries(options.settings ?? {}).map(([name, value]) => ` ${name}=${JSON.stringify(value)}`);
  return casesOf(`${tag.name}/${tag.backend}${settings.join("")}`, {
    ...declarationChecks(tag, forEachFile),
    ...(author && { ...roundTripChecks(author, reader), ...viewChecks(author, reader) }),
    ...(read && author && options.reader && roundTripChecks(author, options.reader, ` to ${options.reader.backend}`)),
    ...(read && other && roundTripChecks(other, tag, ` from ${other.tag.backend}`)),
    ...(read && { ...readingChecks(tag, read, forEachFile), ...damageChecks(tag, read, forEachFile) }),
    ...(write && author && writingChecks(author, write, reader)),
    ...(read && pageChecks(tag, read, forEachFile, author ?? other)),
    ...(read && extraChannelChecks(tag, read, forEachFile, author ?? other)),
    ...(author && sequenceChecks(author, reader)),
    ...(read && author && metadataChecks(author)),
  });
}
