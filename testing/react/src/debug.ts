import { formatValue } from './format-value.js';
import type { TreeNode } from './tree.js';

export interface DebugOptions {
  /** Prints the text as well as returning it. The default is true. */
  log?: boolean;
  /** Shows what is below the element. The default is true. */
  children?: boolean;
  /** Shows host elements. The default is true. */
  hostElements?: boolean;
  /** Shows components. The default is true. */
  reactElements?: boolean;
  /** Leaves out the elements with such a name, and all below them. */
  excludeComponents?: RegExp;
  /** Leaves out the props with such a name. */
  excludeProps?: RegExp;
  /** Shows props that are false, null or undefined. The default is false. */
  falsy?: boolean;
  /** Shows `key` and `ref`. The default is true. */
  keyAndRef?: boolean;
  /** Puts `key` and `ref` first, then the props that are true, and handlers last. The default is true. */
  groupProps?: boolean;
  /** Sorts props by name. The default is true. */
  sortProps?: boolean;
  /** The most entries to show of an array or an object. The default is 5. */
  maxLength?: number;
}

const LINE_WIDTH = 80;
const INDENT = '  ';

type Prop = [name: string, value: unknown];
type Content = TreeNode | string;

/** The tree as JSX. */
export function debugTree(node: TreeNode | undefined, options: DebugOptions = {}): string {
  const text = shown(node ? [node] : [], options)
    .flatMap((content) => linesOf(content, '', options))
    .join('\n');
  if (options.log ?? true) {
    console.log(text);
  }
  return text;
}

/** An element of a kind that is not shown gives way to its children. Neighbouring texts become one. */
function shown(contents: Content[], options: DebugOptions, into: Content[] = []): Content[] {
  for (const content of contents) {
    if (typeof content === 'string') {
      into.push(typeof into.at(-1) === 'string' ? (into.pop() as string) + content : content);
    } else if (!matches(content.name, options.excludeComponents)) {
      if ((content.isHost ? options.hostElements : options.reactElements) ?? true) {
        into.push(content);
      } else {
        shown(content.children, options, into);
      }
    }
  }
  return into;
}

function linesOf(content: Content, indent: string, options: DebugOptions): string[] {
  if (typeof content === 'string') {
    return content.split('\n').map((line) => indent + line);
  }
  const props = propsOf(content, options).map((prop) => formatProp(prop, options));
  const children = (options.children ?? true) ? shown(content.children, options) : [];
  const close = `</${content.name}>`;
  const tag = `${indent}<${[content.name, ...props].join(' ')}${children.length > 0 ? '>' : ' />'}`;

  const [only] = children;
  if (children.length === 1 && typeof only === 'string' && !only.includes('\n') && fits(tag + only + close)) {
    return [tag + only + close];
  }
  const opening =
    fits(tag) || props.length === 0
      ? [tag]
      : [`<${content.name}`, ...props.map((prop) => INDENT + prop), children.length > 0 ? '>' : '/>'].map((line) => indent + line);
  if (children.length === 0) {
    return opening;
  }
  return [...opening, ...children.flatMap((child) => linesOf(child, indent + INDENT, options)), indent + close];
}

function propsOf(node: TreeNode, options: DebugOptions): Prop[] {
  const { falsy = false, keyAndRef = true, groupProps = true, sortProps = true } = options;
  const key: Prop[] = node.key === null ? [] : [['key', node.key]];
  const props = [...key, ...Object.entries(node.props)]
    .filter(([name]) => name !== 'children' && !matches(name, options.excludeProps))
    .filter(([name]) => keyAndRef || !isKeyOrRef(name))
    .filter(([, value]) => falsy || (value !== false && value !== null && value !== undefined));
  if (sortProps) {
    props.sort(([a], [b]) => (a < b ? -1 : 1));
  }
  return groupProps ? props.sort((a, b) => groupOf(a) - groupOf(b)) : props;
}

function groupOf([name, value]: Prop): number {
  return [isKeyOrRef(name), value === true, !/^on[A-Z]/.test(name), true].indexOf(true);
}

function formatProp([name, value]: Prop, { maxLength = 5 }: DebugOptions): string {
  if (value === true) {
    return name;
  }
  const text = formatValue(value, maxLength);
  return typeof value === 'string' && !text.includes('\\') ? `${name}=${text}` : `${name}={${text}}`;
}

function isKeyOrRef(name: string): boolean {
  return name === 'key' || name === 'ref';
}

/** Unlike `test`, this keeps no position in a pattern with the flag g. */
function matches(name: string, pattern: RegExp | undefined): boolean {
  return pattern !== undefined && name.search(pattern) >= 0;
}

function fits(line: string): boolean {
  return line.length <= LINE_WIDTH;
}
