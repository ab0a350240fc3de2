// Runs before each test file.
import { afterEach, vi } from 'vitest';

// Files share a process, so a fake clock must not outlast its test.
afterEach(() => void vi.useRealTimers());
