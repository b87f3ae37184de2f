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

const ownFlags = ({ options, argument }: Operation) =>
  Object.keys(options).filter((name) => !argument?.sets.includes(name));

/**
 * Gives `command` a flag for each Operation and each of their options. The function that it returns lists the steps
 * in the order typed. An option belongs to the last step before it that has it, or else to the first after it. One
 * that is also a flag of the command itself goes to every step that has it.
 */
export function addStepFlags(command: Command, { operations }: Registry): () => TypedStep[] {
  const steps: TypedStep[] = [];
  const modifiers: { name: string; text: string; after: number }[] = [];
  const taken = new Set(command.options.map((each) => each.attributeName()));
  const shared = new Set(taken);
  const has = (step: TypedStep, name: string) =>
    operations.some((each) => each.name === step.name && ownFlags(each).includes(name));
  const ownersOf = (name: string) =>
    operations.filter((each) => ownFlags(each).includes(name)).map((each) => `--${each.name}`);

  function add(name: string, value: string | undefined, summary: string, onUse: (text: string) => void): void {
    const flag = new Option(`--${kebabCase(name)}${value ? ` <${value}>` : ""}`, summary).helpGroup(
      "Steps, applied in the order given:",
    );
    if (taken.has(flag.attributeName())) return;
    taken.add(flag.attributeName());
    command.addOption(flag).on(`option:${flag.name()}`, onUse);
  }

  for (const operation of operations) {
    const { name, summary, argument, options } = operation;
    add(name, argument?.syntax, summary, (text) => steps.push({ name, argument: argument && text, options: {} }));
    for (const own of ownFlags(operation)) {
      const { summary, expected, default: usual } = options[own];
      const help = `with ${ownersOf(own).join(", ")}: ${summary}; ${expected}${typeof usual === "object" || usual === undefined ? "" : ` (default: ${usual})`}`;
      add(own, "value", help, (text) => modifiers.push({ name: own, text, after: steps.length }));
    }
  }

  return () => {
    for (const { name, text, after } of modifiers) {
      const step = steps.slice(0, after).findLast((each) => has(each, name)) ?? steps.find((each) => has(each, name));
      if (!step) throw new UsageError(`--${kebabCase(name)} goes with ${ownersOf(name).join(" or ")}.`);
      step.options[name] = text;
    }
    for (const name of shared) {
      const text = command.getOptionValue(name);
      if (typeof text === "string") for (const step of steps) if (has(step, name)) step.options[name] = text;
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
