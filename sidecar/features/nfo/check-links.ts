// An id in an NFO file may be deleted or wrong, so it becomes a link only if identification
// confirms it.
import type { SourceContext } from '../../core/source.ts';
import { zip } from '../../model/collections.ts';
import { sameEndpoint } from '../../model/compare.ts';
import { linksOf, type Entity } from '../../model/entity.ts';
import { withLinks, type Statement } from '../../model/statement.ts';
import { Identifier } from '../../shared/matching/identifier.ts';
import { has } from '../../shared/matching/reasons.ts';
import { endpointsOf, evidenceOf, isLinkedOn } from '../../shared/matching/scenes.ts';
import type { Settings } from './settings.ts';

/**
 * The id of a merged scene is replaced by its successor's. An unconfirmed id is left out, and
 * reported.
 */
export async function checkLinks(
  context: SourceContext<Settings>,
  scenes: Entity[],
  statements: Statement[],
): Promise<Statement[]> {
  if (statements.every(({ fields }) => linksOf(fields).length === 0)) return statements;
  const libraries = await context.libraryFolders();
  const cases = statements.flatMap((statement) => {
    const scene = scenes.find(({ id }) => id === statement.entityId);
    if (!scene) return [];
    // If the scene is linked on that Stash-Box already, the id needs no check: it is the same, or a
    // conflict.
    const links = linksOf(statement.fields).filter(({ endpoint }) => isLinkedOn(scene, endpoint));
    return [{ scene, statement, links }];
  });
  for (const box of await endpointsOf(context)) {
    const open = cases.filter(
      ({ scene, statement }) =>
        !isLinkedOn(scene, box.endpoint) &&
        linksOf(statement.fields).some(({ endpoint }) => sameEndpoint(endpoint, box.endpoint)),
    );
    const results = await new Identifier([box], context.settings.identify).identify(
      open.map(({ scene, statement }) => evidenceOf(context, libraries, scene, statement.fields)),
      context.signal,
    );
    for (const [{ statement, links }, { outcome, matches, why }] of zip(open, results)) {
      const match = matches.find(({ reasons }) => outcome === 'certain' && has(reasons, 'id'));
      if (match) links.push(match.link);
      else {
        context.report({
          severity: outcome === 'failed' ? 'error' : 'warning',
          subject: statement.origin.place,
          message: `Its id on ${box.name} is not linked. ${outcome === 'certain' ? 'Another scene fits the video.' : why}`,
        });
      }
    }
  }
  return cases.map(({ statement, links }) => withLinks(statement, links));
}
