/** How long work reports to whoever started it, and learns that it is no longer wanted. */
export interface Task {
  signal?: AbortSignal;
  onProgress?: (progress: { done: number; total: number }) => void;
}
