/** Forward only. A file's `user_version` counts those it has had; never edit one that has shipped. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE memory (
    scope TEXT NOT NULL,
    key TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (scope, key)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE claims (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    entity_id TEXT NOT NULL,
    origin_type TEXT NOT NULL,
    place TEXT NOT NULL,
    origin_id TEXT NOT NULL,
    source TEXT NOT NULL,
    retired INTEGER NOT NULL,
    -- Its proposal may be out of date.
    dirty INTEGER NOT NULL,
    details TEXT NOT NULL,
    -- Null while it equals what is stated.
    base TEXT,
    stated TEXT NOT NULL,
    UNIQUE (kind, entity_id, origin_type, place, origin_id)
  ) STRICT;
  CREATE INDEX claims_by_place ON claims (place, origin_type, kind, origin_id, entity_id, source, retired);
  CREATE INDEX dirty_claims ON claims (dirty) WHERE dirty = 1;

  CREATE TABLE drafts (
    kind TEXT NOT NULL,
    key TEXT NOT NULL,
    fields TEXT NOT NULL,
    PRIMARY KEY (kind, key)
  ) STRICT;

  CREATE TABLE successors (
    link TEXT PRIMARY KEY,
    successor TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE proposals (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    claim_id INTEGER NOT NULL UNIQUE REFERENCES claims ON DELETE CASCADE,
    source TEXT NOT NULL,
    kind TEXT NOT NULL,
    entity_id TEXT NOT NULL,
    place TEXT NOT NULL,
    name TEXT NOT NULL,
    created_at TEXT NOT NULL,
    body TEXT NOT NULL
  ) STRICT;
  CREATE INDEX proposals_by_name ON proposals (name COLLATE NOCASE);
  CREATE INDEX proposals_by_entity ON proposals (kind, entity_id, source, place);

  -- What filters and counts need of each proposal's changes.
  CREATE TABLE changes (
    proposal_id INTEGER NOT NULL REFERENCES proposals ON DELETE CASCADE,
    key TEXT NOT NULL,
    field TEXT NOT NULL,
    status TEXT NOT NULL,
    grouping TEXT,
    words TEXT NOT NULL,
    PRIMARY KEY (proposal_id, key)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX changes_by_grouping ON changes (grouping) WHERE grouping IS NOT NULL;

  CREATE TABLE dismissals (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    claim_id INTEGER NOT NULL REFERENCES claims ON DELETE CASCADE,
    body TEXT NOT NULL
  ) STRICT;
  CREATE INDEX dismissals_by_claim ON dismissals (claim_id);

  CREATE TABLE batches (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    label TEXT NOT NULL,
    created_at TEXT NOT NULL,
    undoes INTEGER REFERENCES batches,
    -- The undo of an undo is an ordinary batch again.
    is_undo INTEGER NOT NULL
  ) STRICT;

  CREATE TABLE steps (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    batch_id INTEGER NOT NULL REFERENCES batches,
    kind TEXT,
    entity_id TEXT,
    state TEXT NOT NULL,
    undone INTEGER NOT NULL DEFAULT 0,
    error TEXT,
    created_at TEXT NOT NULL,
    body TEXT NOT NULL
  ) STRICT;
  CREATE INDEX steps_by_batch ON steps (batch_id, state, undone);
  CREATE INDEX steps_by_entity ON steps (kind, entity_id);
  CREATE INDEX unfinished_steps ON steps (state) WHERE state = 'intended';

  CREATE TABLE pictures (
    digest TEXT PRIMARY KEY,
    type TEXT NOT NULL,
    bytes BLOB NOT NULL
  ) STRICT;

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    state TEXT NOT NULL,
    cancel INTEGER NOT NULL DEFAULT 0,
    body TEXT NOT NULL
  ) STRICT;
  CREATE INDEX runs_by_kind ON runs (kind);
  CREATE INDEX runs_by_state ON runs (state);

  CREATE TABLE run_log (
    id INTEGER PRIMARY KEY,
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    time TEXT NOT NULL,
    level TEXT NOT NULL,
    message TEXT NOT NULL
  ) STRICT;
  CREATE INDEX run_log_by_run ON run_log (run_id);
  `,
  'ALTER TABLE batches ADD COLUMN is_sequel INTEGER NOT NULL DEFAULT 0;',
  `
  CREATE TABLE deliveries (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    -- Null once it is sent, or given up.
    due_at TEXT,
    body TEXT NOT NULL
  ) STRICT;
  CREATE INDEX due_deliveries ON deliveries (due_at) WHERE due_at IS NOT NULL;
  `,
  `
  CREATE TABLE scene_files (
    scene_id INTEGER NOT NULL,
    path TEXT NOT NULL,
    ending TEXT NOT NULL,
    PRIMARY KEY (scene_id, path)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX scene_files_by_ending ON scene_files (ending);
  `,
  "CREATE INDEX merge_steps ON steps (batch_id, state) WHERE body ->> 'type' = 'merge';",
  `
  -- Until when Steward looks for a request of this step that got no answer.
  ALTER TABLE steps ADD COLUMN watch_until TEXT;
  CREATE INDEX watched_steps ON steps (watch_until) WHERE watch_until IS NOT NULL;
  -- How the last undo of this step ended, unless it simply put everything back.
  ALTER TABLE steps ADD COLUMN undo TEXT;
  CREATE INDEX steps_left_by_undo ON steps (batch_id) WHERE undo IS NOT NULL AND undone = 0;
  `,
];
