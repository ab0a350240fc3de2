import { Kind, OperationTypeNode, visit } from 'graphql';
import type { DocumentNode, FieldNode, NameNode, OperationDefinitionNode } from 'graphql';
import type { ReplyError } from './errors.ts';

type Data = Record<string, unknown>;

const nameNode = (value: string): NameNode => ({ kind: Kind.NAME, value });
const numbered = (name: string, index: number): string => `${name}_${index}`;
const keyOf = (field: FieldNode): string => (field.alias ?? field.name).value;

function operationOf(document: DocumentNode): OperationDefinitionNode {
  const operation = document.definitions.find((node) => node.kind === Kind.OPERATION_DEFINITION);
  if (!operation) throw new Error('The document holds no operation.');
  return operation;
}

const rootFieldsOf = (operation: OperationDefinitionNode): FieldNode[] =>
  operation.selectionSet.selections.filter((node) => node.kind === Kind.FIELD);

export const isMutation = (document: DocumentNode): boolean =>
  operationOf(document).operation === OperationTypeNode.MUTATION;

/** One operation that does a single one `count` times, each under its own aliases and variables. */
export function repeatOperation(document: DocumentNode, count: number): DocumentNode {
  const operation = operationOf(document);
  const copies = Array.from({ length: count }, (_, index) => {
    const copy = visit(operation, {
      Variable: {
        leave: (node) => ({ ...node, name: nameNode(numbered(node.name.value, index)) }),
      },
    });
    const fields = rootFieldsOf(copy).map((field) => ({
      ...field,
      alias: nameNode(numbered(keyOf(field), index)),
    }));
    return { fields, variables: copy.variableDefinitions ?? [] };
  });
  const repeated: OperationDefinitionNode = {
    ...operation,
    variableDefinitions: copies.flatMap((copy) => copy.variables),
    selectionSet: { kind: Kind.SELECTION_SET, selections: copies.flatMap((copy) => copy.fields) },
  };
  return {
    ...document,
    definitions: document.definitions.map((node) => (node === operation ? repeated : node)),
  };
}

export function numberVariables(each: readonly object[]): Data {
  return Object.fromEntries(
    each.flatMap((variables, index) =>
      Object.entries(variables).map(([name, value]) => [numbered(name, index), value as unknown]),
    ),
  );
}

/** Takes the reply to `repeatOperation` apart into what each single operation would have got. */
export function splitReply(
  document: DocumentNode,
  count: number,
  reply: { data: Data; complaints: readonly ReplyError[] },
): { data: Data; complaints: ReplyError[] }[] {
  const keys = rootFieldsOf(operationOf(document)).map(keyOf);
  return Array.from({ length: count }, (_, index) => ({
    data: Object.fromEntries(keys.map((key) => [key, reply.data[numbered(key, index)]])),
    complaints: keys.flatMap((key) =>
      reply.complaints
        .filter(({ path }) => path?.[0] === numbered(key, index))
        .map(({ message, path = [] }) => ({ message, path: [key, ...path.slice(1)] })),
    ),
  }));
}
