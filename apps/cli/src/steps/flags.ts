import { type Operation, type Registry, resolveOptions } from "@gil-ts/core";
import { type Command, Option } from "commander";
import { checkUsage, kebabCase, UsageError } from "../report.js";

/** A step as it was typed, so that it can be handed to another thread. */
export interface TypedStep {
  readonly name: string;
  readonly argument?: string;
  readonly options: Record<string, string>;
}

export interface Step {
  readonly operation: Operation;
  readonly options: Record<string, unknown>;
}

function helpFor({ summary, expected, default: usual }: Operation["options"][string]): string {
  return `${summary}; ${expected}${typeof usual === "object" || usual === undefined ? "" : ` (default: ${usual})`}`;
}

/**
 * Gives `command` a flag for each Operation and each of their options. The function that it returns lists the steps
 * in the order typed. An option belongs to the last step before it that has it, or else to the first after it. One
 * that is also a flag of the command itself goes to every step that has it.
 */
export function addStepFlags(command: Command, registry: Registry): () => TypedStep[] {
  // A plugin's Operation replaces a built-in one of its name.
  const operations = registry.operations.filter((each) => registry.operation(each.name) === each);
  const steps: TypedStep[] = [];
  const modifiers: { flag: string; text: string; after: number }[] = [];
  const shared = [...command.options];

  /** An Operation's options by their flags. One that is named like a step goes by `<step>-<option>`. */
  function optionsOf({ name, options, argument }: Operation): Map<string, string> {
    const own = Object.keys(options).filter((key) => !argument?.sets.includes(key));
    return new Map(own.map((key) => [kebabCase(registry.operation(kebabCase(key)) ? `${name}-${key}` : key), key]));
  }
  const flagsByStep = new Map(operations.map((each) => [each.name, optionsOf(each)]));
  const keyOf = ({ name }: { name: string }, flag: string) => flagsByStep.get(name)?.get(flag);
  const ownersOf = (flag: string) => operations.filter((each) => keyOf(each, flag)).map(({ name }) => `--${name}`);

  function add(flag: string, value: string | undefined, help: string, onUse: (text: string) => void): void {
    if (command.options.some((each) => each.name() === flag)) return;
    const option = new Option(`--${flag}${value ? ` <${value}>` : ""}`, help);
    command.addOption(option.helpGroup("Steps, applied in the order given:")).on(`option:${flag}`, onUse);
  }

  for (const { name, summary, argument, options } of operations) {
    add(name, argument?.syntax, summary, (text) => steps.push({ name, argument: text, options: {} }));
    for (const [flag, key] of flagsByStep.get(name) ?? []) {
      const help = `with ${ownersOf(flag).join(", ")}: ${helpFor(options[key])}`;
      add(flag, "value", help, (text) => modifiers.push({ flag, text, after: steps.length }));
    }
  }

  function give(step: TypedStep, flag: string, text: string): void {
    const key = keyOf(step, flag);
    if (key) step.options[key] = text;
  }

  return () => {
    for (const { flag, text, after } of modifiers) {
      const has = (step: TypedStep) => keyOf(step, flag);
      const step = steps.slice(0, after).findLast(has) ?? steps.find(has);
      if (!step) throw new UsageError(`--${flag} goes with ${ownersOf(flag).join(" or ")}.`);
      give(step, flag, text);
    }
    for (const option of shared) {
      const text = command.getOptionValue(option.attributeName());
      if (typeof text === "string") for (const step of steps) give(step, option.name(), text);
    }
    return steps;
  };
}

/** Parses and checks a step, before any file is opened. */
export function resolveStep({ name, argument, options }: TypedStep, registry: Registry): Step {
  const operation = registry.operation(name);
  if (!operation) throw new UsageError(`There is no step --${name}.`);
  const fromArgument = argument === undefined ? {} : operation.argument?.parse(argument);
  if (!fromArgument) throw new UsageError(`--${name} takes ${operation.argument?.syntax}, not "${argument}".`);
  const fromFlags = Object.entries(options).map(([key, text]) => [key, operation.options[key].parse(text)]);
  const given = { ...fromArgument, ...Object.fromEntries(fromFlags) };
  checkUsage(() => resolveOptions(`--${name}`, operation.options, given));
  return { operation, options: given };
}
