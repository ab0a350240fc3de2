// Endpoints differ in what they offer, and some allow no introspection. So Steward asks for
// everything, reads from a refusal which fields do not exist, and asks again without them.
import { Kind, separateOperations, visit } from 'graphql';
import type { ASTNode, DocumentNode, SelectionSetNode } from 'graphql';
import type { RemoteError } from '../../lib/http/errors.ts';

export interface FieldName {
  /** Undefined for any type. */
  type?: string;
  name: string;
}

export function unknownFieldsIn(error: RemoteError): FieldName[] {
  return (error.details.complaints ?? []).flatMap(({ message }) => {
    const [, name, type] = /^Cannot query field "(\w+)" on type "(\w+)"/.exec(message) ?? [];
    return name ? [{ type, name }] : [];
  });
}

/** The document without those fields, or undefined if nothing would be left to ask. */
export function prune<D extends DocumentNode>(document: D, unwanted: FieldName[]): D | undefined {
  const isUnwanted = (name: string, type?: string): boolean =>
    unwanted.some((field) => field.name === name && (!type || !field.type || field.type === type));
  const dropIfEmpty = <N extends { selectionSet?: SelectionSetNode }>(node: N): N | null =>
    node.selectionSet?.selections.length === 0 ? null : node;

  const pruned = visit(document, {
    Field: {
      enter(node, _key, _parent, _path, ancestors) {
        const owner = ancestors.at(-2) as ASTNode;
        const type = 'typeCondition' in owner ? owner.typeCondition?.name.value : undefined;
        return isUnwanted(node.name.value, type) ? null : undefined;
      },
      leave: dropIfEmpty,
    },
    OperationDefinition: { leave: dropIfEmpty },
  });
  const [operation] = Object.values(separateOperations(pruned));
  return operation && (withoutUnusedVariables(operation) as D);
}

function withoutUnusedVariables(document: DocumentNode): DocumentNode {
  const used = new Set<string>();
  visit(document, {
    VariableDefinition: () => false,
    [Kind.VARIABLE]: (node) => void used.add(node.name.value),
  });
  return visit(document, {
    VariableDefinition: (node) => (used.has(node.variable.name.value) ? undefined : null),
  });
}
